//! The elementary functions of a [`Fixed`](super::fixed::Fixed).
//!
//! Each reduces its argument by an identity that holds whatever the sheet picks for the reduction,
//! and sums a short series. So the error bounds of the four operations carry all the way through.

mod arctangent;
mod exponential;
mod logarithm;
mod root;
mod trigonometry;

pub(super) use exponential::{Ceiling, exp, exp10};
pub(super) use logarithm::{ln, log10};
pub(super) use root::square_root;
pub(super) use trigonometry::{atan, cos, half_pi, sin};
