//! Threads that stand for the ranks of a communicator.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread;
use std::time::Duration;

use swallowtail::Result;
use swallowtail::sphere::{Communicator, Packet, Portions};

/// A channel to each rank, and one from each. A rank that is left waiting fails the test.
pub struct Threads {
    pub rank: usize,
    to: Vec<Sender<Vec<u8>>>,
    from: Vec<Receiver<Vec<u8>>>,
    pub exchanges: AtomicUsize,
    pub packets: AtomicUsize,
}

impl Threads {
    fn swap(&self, message: impl Fn(usize) -> Vec<u8>) -> impl Iterator<Item = Vec<u8>> {
        self.to.iter().enumerate().for_each(|(rank, to)| to.send(message(rank)).unwrap());
        self.from.iter().map(|from| from.recv_timeout(Duration::from_secs(120)).unwrap())
    }
}

impl Communicator for Threads {
    fn rank(&self) -> usize {
        self.rank
    }

    fn size(&self) -> usize {
        self.to.len()
    }

    fn maximum(&self, values: &mut [u64]) -> Result<()> {
        let own: Vec<u8> = values.iter().flat_map(|value| value.to_le_bytes()).collect();
        for other in self.swap(|_| own.clone()) {
            assert_eq!(other.len(), own.len());
            for (value, &bytes) in values.iter_mut().zip(other.as_chunks().0) {
                *value = u64::from_le_bytes(bytes).max(*value);
            }
        }
        Ok(())
    }

    fn all_to_all(
        &self,
        send: &[Packet],
        sent: Portions,
        receive: &mut [Packet],
        received: Portions,
    ) -> Result<()> {
        let range = |Portions { starts, counts, .. }, rank: usize| {
            starts[rank] as usize..(starts[rank] + counts[rank]) as usize
        };
        for (rank, bytes) in self.swap(|rank| send[range(sent, rank)].concat()).enumerate() {
            receive[range(received, rank)].as_flattened_mut().copy_from_slice(&bytes);
        }
        self.exchanges.fetch_add(1, Relaxed);
        self.packets.fetch_add(sent.counts.iter().sum::<i32>() as usize, Relaxed);
        Ok(())
    }
}

pub fn on_ranks<R: Send>(size: usize, work: &(dyn Fn(&Threads) -> R + Sync)) -> Vec<R> {
    let (exchanges, packets) = (AtomicUsize::default, AtomicUsize::default);
    let new = |rank| Threads {
        rank,
        to: Vec::new(),
        from: Vec::new(),
        exchanges: exchanges(),
        packets: packets(),
    };
    let mut ranks: Vec<_> = (0..size).map(new).collect();
    for pair in 0..size * size {
        let (sender, receiver) = channel();
        ranks[pair / size].to.push(sender);
        ranks[pair % size].from.push(receiver);
    }
    thread::scope(|scope| {
        let threads: Vec<_> =
            ranks.into_iter().map(|rank| scope.spawn(move || work(&rank))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}
