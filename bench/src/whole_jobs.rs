//! The modules `record` and `ffi`, against the same steps by hand.

use crate::{
    everyday::{random_bytes, random_text},
    inputs::inputs,
    report::Report,
};
use checked_sink::*;
use std::{hint::black_box, ptr};

pub fn run(report: &mut Report) {
    let out = &vec![0_u8; 2048];
    nested_records(report, out);
    varying_headers(report, out);
    strings(report, out);
    arrays(report, out);
    report.table("Records and C out-parameters");
}

fn nested_records(report: &mut Report, out: &Vec<u8>) {
    fn by_hand(body: &[u8], sink: &mut CheckedSlice<u8>) -> Option<()> {
        let outer = sink.len();
        sink.try_push_slice(&[0; 2]).ok()?;
        let inner = sink.len();
        sink.try_push_slice(&[0]).ok()?;
        sink.try_push_slice(body).ok()?;
        sink.as_mut_slice()[inner] = u8::try_from(sink.len() - inner - 1).ok()?;
        let len = u16::try_from(sink.len() - outer - 2).ok()?;
        sink.as_mut_slice()[outer..outer + 2].copy_from_slice(&len.to_be_bytes());
        Some(())
    }

    report.duel(
        "`record::prefixed`, two nested around 20 bytes",
        &inputs(|rng| random_bytes(rng, 20)),
        out,
        |body, out| {
            let mut sink = CheckedSlice::new(out);
            by_hand(body, &mut sink).unwrap();
            sink.len()
        },
        |body, out| {
            let mut sink = CheckedSlice::new(out);
            let field = |sink: &mut CheckedSlice<u8>| Ok::<_, Error>(sink.try_push_slice(body)?);
            record::prefixed(&mut sink, u16::to_be_bytes, |sink| {
                record::prefixed(sink, u8::to_be_bytes, field)
            })
            .unwrap();
            sink.len()
        },
    );
}

fn varying_headers(report: &mut Report, out: &Vec<u8>) {
    fn base_128(sink: &mut CheckedSlice<u8>, mut len: usize) -> Result<(), Error> {
        while len >= 0x80 {
            sink.try_push(len as u8 | 0x80)?;
            len >>= 7;
        }
        Ok(sink.try_push(len as u8)?)
    }

    for len in [20, 1500] {
        report.duel(
            &format!("`record::prefixed_with`, a base-128 header around {len} bytes"),
            &inputs(|rng| random_bytes(rng, len)),
            out,
            // It knows the length beforehand, so it moves nothing.
            |body, out| {
                let mut sink = CheckedSlice::new(out);
                base_128(&mut sink, body.len()).unwrap();
                sink.try_push_slice(body).unwrap();
                sink.len()
            },
            |body, out| {
                let mut sink = CheckedSlice::new(out);
                record::prefixed_with(&mut sink, base_128, |sink| Ok(sink.try_push_slice(body)?))
                    .unwrap();
                sink.len()
            },
        );
    }
}

fn strings(report: &mut Report, out: &Vec<u8>) {
    for len in [16, 200] {
        report.duel(
            &format!("`ffi::write_str` of {len} characters"),
            &inputs(|rng| random_text(rng, len, 10)),
            out,
            |text, out| {
                let (mut sink, text) = (CheckedCStr::new(out), text.as_str());
                write!(sink, "{text}").unwrap();
                sink.len() + 1
            },
            // SAFETY: the pointer and length are those of `out`.
            |text, out| {
                unsafe { ffi::write_str(text.as_str(), out.as_mut_ptr(), out.len()) }.unwrap()
            },
        );
    }
}

fn arrays(report: &mut Report, out: &Vec<u8>) {
    /// # Safety
    /// As for `ffi::write_all`.
    unsafe fn by_hand(items: &[u8], out: *mut u8, len: *mut u32) -> Option<usize> {
        if len.is_null() || !len.is_aligned() {
            return None;
        }
        let count = u32::try_from(items.len()).ok()?;
        // SAFETY: the caller lends `*len`, and that many bytes at `out` unless it is null.
        unsafe {
            if out.is_null() {
                len.write(count);
                return Some(0);
            }
            if len.replace(count) < count {
                return None;
            }
            ptr::copy_nonoverlapping(items.as_ptr(), out, items.len());
        }
        Some(items.len())
    }

    for len in [32, 1500] {
        // The compiler must know as little of the pointers as it does when C passes them.
        report.duel(
            &format!("`ffi::write_all` of {len} bytes"),
            &inputs(|rng| random_bytes(rng, len)),
            out,
            |bytes, out| {
                let mut len = u32::try_from(out.len()).unwrap();
                // SAFETY: `out` has `len` bytes.
                unsafe { by_hand(bytes, black_box(out.as_mut_ptr()), black_box(&raw mut len)) }
                    .unwrap()
            },
            |bytes, out| {
                let mut len = u32::try_from(out.len()).unwrap();
                // SAFETY: `out` has `len` bytes.
                unsafe {
                    ffi::write_all(bytes, black_box(out.as_mut_ptr()), black_box(&raw mut len))
                }
                .unwrap()
            },
        );
    }
}
