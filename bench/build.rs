fn main() {
    println!("cargo::rerun-if-changed=src/libstdcxx.cpp");
    cc::Build::new()
        .cpp(true)
        .file("src/libstdcxx.cpp")
        .opt_level(3)
        .flag("-march=native")
        .compile("peers");
}
