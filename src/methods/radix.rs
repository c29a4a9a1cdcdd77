// SHIM
pub(super) const SAFE_DIGITS: u32 = crate::sheet::Radix::SAFE_DIGITS;
