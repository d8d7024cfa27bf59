//! What the ranks of a distributed plan tell one another. They lie in a row along axis 2.

use core::cell::RefCell;
use core::ops::Range;
use std::vec::Vec;

use bytemuck::{cast_slice, cast_slice_mut};

use super::C64;
use crate::Result;
use crate::sphere::{Communicator, Packet, Portions};
use crate::structure::krylov::MAX_BATCH;
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::size::Size;

/// The values in a packet.
const PACKET: usize = size_of::<Packet>() / size_of::<C64>();

/// The buffers of a rank's messages.
pub(super) struct Mailbox {
    /// What is sent, and what is received.
    values: [Vec<C64>; 2],
    /// For each of those, each rank's first packet and its number of packets.
    portions: [[Vec<i32>; 2]; 2],
}

impl Mailbox {
    /// The values of each buffer, for so many `ranks` and messages of this `len` to each neighbour.
    fn len(ranks: usize, len: usize) -> Size {
        (Size::new(len.div_ceil(PACKET)) * 2).max(Size::new(MAX_BATCH.div_ceil(PACKET)) * ranks)
            * PACKET
    }

    pub fn size(ranks: usize, len: usize) -> Size {
        Size::of::<C64>(Self::len(ranks, len)) * 2 + Size::of::<i32>(ranks) * 4
    }

    pub fn new(ranks: usize, len: usize) -> Result<RefCell<Self>> {
        Self::with_room(ranks, [Self::len(ranks, len).get()?; 2]).map(RefCell::new)
    }

    fn with_room(ranks: usize, [sent, received]: [usize; 2]) -> Result<Self> {
        require_at_most(
            "the packets of one exchange",
            sent.max(received) / PACKET,
            i32::MAX as usize,
        )?;
        let table = || heap::try_array(|_| heap::filled(0, ranks));
        Ok(Self {
            values: [heap::filled(C64::ZERO, sent)?, heap::filled(C64::ZERO, received)?],
            portions: [table()?, table()?],
        })
    }

    /// Room for the `lens` that are sent to each of the `ranks`, and received from it.
    pub fn for_lens(ranks: usize, lens: &dyn Fn(usize) -> [usize; 2]) -> Result<Self> {
        let total =
            |way: usize| (0..ranks).map(|rank| lens(rank)[way].next_multiple_of(PACKET)).sum();
        Self::with_room(ranks, [total(0), total(1)])
    }

    /// One collective exchange. `lens` gives the values for each rank and from it. `fill` writes each
    /// message that is not empty, and `take` reads each that came.
    pub fn exchange(
        &mut self,
        communicator: &dyn Communicator,
        lens: &dyn Fn(usize) -> [usize; 2],
        fill: &mut dyn FnMut(usize, &mut [C64]),
        take: &mut dyn FnMut(usize, &[C64]),
    ) -> Result<()> {
        let Self { values: [send, receive], portions } = self;
        for (way, [starts, counts]) in portions.iter_mut().enumerate() {
            let mut start = 0;
            for (rank, (own_start, count)) in starts.iter_mut().zip(counts).enumerate() {
                (*own_start, *count) = (start, lens(rank)[way].div_ceil(PACKET) as i32);
                start += *count;
            }
        }
        let messages = |way: usize| {
            let firsts = portions[way][0].iter().map(|&start| start as usize * PACKET).enumerate();
            firsts
                .map(move |(rank, first)| (rank, first..first + lens(rank)[way]))
                .filter(|(_, range): &(usize, Range<usize>)| !range.is_empty())
        };
        messages(0).for_each(|(rank, range)| fill(rank, &mut send[range]));
        let [sent, received] =
            portions.each_ref().map(|[starts, counts]| Portions { starts, counts });
        communicator.all_to_all(cast_slice(send), sent, cast_slice_mut(receive), received)?;
        messages(1).for_each(|(rank, range)| take(rank, &receive[range]));
        Ok(())
    }
}

/// This rank among the others.
#[derive(Clone, Copy)]
pub(super) struct Ranks<'a> {
    pub communicator: &'a dyn Communicator,
    pub mailbox: &'a RefCell<Mailbox>,
}

impl Ranks<'_> {
    /// Exchanges messages with the neighbours. For the side before this rank and the side after,
    /// `lens` has the values that go and those that come. `fill` and `take` get the side.
    pub fn shift(
        self,
        lens: [[usize; 2]; 2],
        fill: &mut dyn FnMut(usize, &mut [C64]),
        take: &mut dyn FnMut(usize, &[C64]),
    ) -> Result<()> {
        let own = self.communicator.rank();
        let side = |rank: usize| usize::from(rank > own);
        self.mailbox.borrow_mut().exchange(
            self.communicator,
            &|rank| if rank.abs_diff(own) == 1 { lens[side(rank)] } else { [0; 2] },
            &mut |rank, message| fill(side(rank), message),
            &mut |rank, message| take(side(rank), message),
        )
    }

    /// Gives `take` each rank's `values` in turn. They are at most [`MAX_BATCH`].
    pub fn gather(self, values: &[C64], take: &mut dyn FnMut(usize, &[C64])) -> Result<()> {
        let fill = &mut |_, message: &mut [C64]| message.copy_from_slice(values);
        self.mailbox.borrow_mut().exchange(self.communicator, &|_| [values.len(); 2], fill, take)
    }

    /// Replaces each of the `values` by its sum over the ranks, which is the same on all to the bit.
    pub fn total(self, values: &mut [C64]) -> Result<()> {
        let mut sums = [C64::ZERO; MAX_BATCH];
        self.gather(values, &mut |_, own| {
            sums.iter_mut().zip(own).for_each(|(sum, own)| *sum += own)
        })?;
        values.copy_from_slice(&sums[..values.len()]);
        Ok(())
    }

    /// The `value` of each rank, combined in turn by an `operation`.
    pub fn reduce(self, value: f64, operation: fn(f64, f64) -> f64) -> Result<f64> {
        let mut result = value;
        self.gather(&[value.into()], &mut |rank, own| {
            result = if rank == 0 { own[0].re } else { operation(result, own[0].re) }
        })?;
        Ok(result)
    }
}
