//! Large allocations that end in a message, not in a killed process.

use indicatif::HumanBytes;

use super::failure::{Result, refuse};

/// Requests smaller than this are not worth a question to the system.
const SMALL: u64 = 32 << 20;

/// Refuses `work` if its buffers together exceed the memory that is available now.
///
/// A system that overcommits grants any one allocation and kills the process later, so the
/// allocator's answer is not enough.
pub fn require(work: &str, buffers: &[usize]) -> Result<()> {
    let needed = buffers.iter().fold(0_u64, |sum, &bytes| sum.saturating_add(bytes as u64));
    if needed > SMALL
        && let Some(available) = available()
        && needed > available
    {
        refuse!(
            "{work} needs {} of memory, but {} are available",
            HumanBytes(needed),
            HumanBytes(available)
        );
    }
    Ok(())
}

/// The most that a stored plan may take, which leaves room for building and applying it.
pub fn plan_budget() -> Option<usize> {
    available().map(|bytes| usize::try_from(bytes / 4 * 3).unwrap_or(usize::MAX).max(1))
}

/// What the system has left, or what a 32-bit process can address if that is less.
fn available() -> Option<u64> {
    left_in_system().map(|bytes| bytes.min(isize::MAX as u64))
}

#[cfg(target_os = "linux")]
fn left_in_system() -> Option<u64> {
    let left = super::linux_memory::available("/".as_ref());
    left.into_iter().chain(super::system::installed_memory()).min()
}

#[cfg(not(target_os = "linux"))]
fn left_in_system() -> Option<u64> {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    // Zero means that the system does not tell.
    Some(system.available_memory()).filter(|&bytes| bytes > 0)
}

/// The size of `count` values, or more than any machine has.
pub fn bytes_of<T>(count: usize) -> usize {
    count.saturating_mul(size_of::<T>())
}

/// Makes room for `more` values.
pub fn reserve<T>(values: &mut Vec<T>, more: usize) -> Result<()> {
    let bytes = bytes_of::<T>(more);
    require("the next step", &[bytes])?;
    if values.try_reserve_exact(more).is_err() {
        refuse!("out of memory: the system refused {}", HumanBytes(bytes as u64));
    }
    Ok(())
}

/// `count` zeros.
pub fn zeros<T: Clone + Default>(count: usize) -> Result<Vec<T>> {
    let mut values = Vec::new();
    reserve(&mut values, count)?;
    values.resize(count, T::default());
    Ok(values)
}

/// Appends to a list whose length the user's file decides.
pub fn push<T>(values: &mut Vec<T>, value: T) -> Result<()> {
    if values.len() == values.capacity() {
        reserve(values, values.len().max(16))?;
    }
    values.push(value);
    Ok(())
}
