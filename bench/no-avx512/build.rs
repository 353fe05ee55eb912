fn main() {
    println!("cargo::rustc-cfg=checked_sink_no_avx512");
}
