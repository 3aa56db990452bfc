#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| polysol::fuzzing::interpreter(input));
