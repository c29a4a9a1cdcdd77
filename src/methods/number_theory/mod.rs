//! The modular inverse, and the test for primes.

pub(super) mod euclid;
pub(super) mod inverse;
pub(super) mod prime;
