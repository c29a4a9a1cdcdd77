//! A struct for each English message, with a field for each of its variables. Through them the
//! compiler checks every use of a message, and names one that nothing uses.
#![allow(non_camel_case_types)]

include!(concat!(env!("OUT_DIR"), "/message_ids.rs"));
