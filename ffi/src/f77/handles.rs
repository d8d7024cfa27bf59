//! Plans as `INTEGER*8`.
//!
//! A handle is a serial number, not an address. Old programs copy integers freely and leave them
//! unset, and this way a stale or random one is refused instead of followed.

use core::ptr;
use std::sync::{PoisonError, RwLock};
use std::vec::Vec;

use super::arguments::{Scalar, check};
use crate::refusal::{Checked, refusal};
use crate::status::{SWT_ERROR_UNKNOWN_HANDLE, swt_status};

pub type Handle = Scalar<i64>;

/// A C function that frees a plan.
pub type Destroy<F> = unsafe extern "C" fn(*mut F) -> swt_status;

/// The plans that FORTRAN 77 programs hold.
struct HandleTable {
    /// The latest handle that was given out.
    last: i64,
    /// Each plan's handle and address, by rising handle.
    live: Vec<(i64, usize)>,
}

/// Handles count up from here, "SWT" in ASCII: far from any integer that is passed by mistake.
const BEFORE_FIRST: i64 = 0x5357_5400 << 32;

static PLANS: RwLock<HandleTable> =
    RwLock::new(HandleTable { last: BEFORE_FIRST, live: Vec::new() });

impl HandleTable {
    fn find<F>(&self, handle: &Handle) -> Checked<(usize, *mut F)> {
        let found = self.live.binary_search_by_key(&handle.get(), |plan| plan.0);
        let index = found.map_err(|_| {
            refusal!(
                SWT_ERROR_UNKNOWN_HANDLE,
                "`plan` is {}, which is unset, or whose plan has been destroyed",
                handle.get()
            )
        })?;
        Ok((index, ptr::with_exposed_provenance_mut(self.live[index].1)))
    }
}

impl Handle {
    /// The live plan that this handle stands for. The C functions check its family.
    pub fn plan<F>(&self) -> Checked<*const F> {
        Ok(PLANS.read().unwrap_or_else(PoisonError::into_inner).find(self)?.1)
    }

    /// Sets this handle to a new one, for the plan that `create` makes.
    pub fn adopt<F>(
        &self,
        destroy: Destroy<F>,
        create: impl FnOnce(*mut *mut F) -> swt_status,
    ) -> Checked<()> {
        let mut plan = ptr::null_mut();
        check(create(&mut plan))?;
        let mut plans = PLANS.write().unwrap_or_else(PoisonError::into_inner);
        if plans.live.try_reserve(1).is_err() {
            // SAFETY: just made, and known to nobody else.
            unsafe { destroy(plan) };
            return Err(crate::refusal::out_of_memory(size_of_val(&plans.live[..])));
        }
        plans.last += 1;
        let handle = plans.last;
        plans.live.push((handle, plan.expose_provenance()));
        self.set(handle);
        Ok(())
    }

    /// Frees the plan, and sets this handle to zero.
    pub fn release<F>(&self, destroy: Destroy<F>) -> Checked<()> {
        let mut plans = PLANS.write().unwrap_or_else(PoisonError::into_inner);
        let (index, plan) = plans.find(self)?;
        // SAFETY: a live plan, which `destroy` refuses if it is of another family.
        check(unsafe { destroy(plan) })?;
        plans.live.remove(index);
        if plans.live.is_empty() {
            // Leak checkers then find nothing of ours.
            plans.live = Vec::new();
        }
        self.set(0);
        Ok(())
    }
}
