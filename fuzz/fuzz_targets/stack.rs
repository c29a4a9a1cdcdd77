#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| ketagrid::internals::fuzz::stack(text));
