//! Distributed plans, with threads for ranks, against the serial plan.

use std::ops::ControlFlow::{Break, Continue};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use swallowtail::sphere::{
    Communicator, DistributedSht, FieldKind, Fields, Grid, Normalisation, Packet, Portions, Sht,
    ShtOptions, coefficient_index,
};
use swallowtail::{Error, Method, Real, Result};

use crate::ranks::{Threads, on_ranks};

fn options(lmax: usize, change: impl FnOnce(&mut ShtOptions<'static>)) -> ShtOptions<'static> {
    let mut options = ShtOptions::new(lmax);
    change(&mut options);
    options
}

/// Runs all four transforms on each rank, and compares them with its part of the serial results.
fn compare<T: Real>(options: &ShtOptions, ranks: usize, fields: &Fields, tolerance: f64) {
    let mut fields = fields.clone();
    fields.iterations = 0;
    let (plan, mut random) = (Sht::new(options).unwrap(), fastrand::Rng::with_seed(7));
    let serial = plan.with_fields(&fields).unwrap();
    let [coeffs, grid] = [serial.coefficient_len(), serial.grid_len()]
        .map(|len| (0..len).map(|_| T::from_f64(random.f64() - 0.5)).collect::<Vec<_>>());
    let mut expected = [grid.clone(), grid.clone(), coeffs.clone(), coeffs.clone()];
    let scratch = &mut vec![0; serial.scratch_bytes().unwrap()];
    serial.synthesis(&coeffs, &mut expected[0], scratch).unwrap();
    serial.adjoint_analysis(&coeffs, &mut expected[1], scratch).unwrap();
    serial.analysis(&grid, &mut expected[2], scratch).unwrap();
    serial.adjoint_synthesis(&grid, &mut expected[3], scratch).unwrap();
    let rings: Vec<_> = plan.rings().unwrap().collect();
    let firsts: Vec<usize> =
        (0..=rings.len()).map(|ring| rings[..ring].iter().map(|ring| ring.points).sum()).collect();

    let held = on_ranks(ranks, &|communicator| {
        let part = DistributedSht::new(options, communicator).unwrap();
        assert!(part.rings().eq(part.ring_numbers().map(|ring| rings[ring])));
        let terms = || part.orders().flat_map(|m| (m..=options.lmax).map(move |l| (l, m)));
        assert!(terms().enumerate().all(|(i, (l, m))| part.coefficient_index(l, m) == Some(i)));
        let own_coeffs = |all: &[T]| -> Vec<T> {
            let sets = all.as_chunks::<2>().0.chunks(plan.coefficient_count());
            let at = |(l, m)| coefficient_index(options.lmax, l, m).unwrap();
            sets.flat_map(|set| terms().flat_map(move |term| set[at(term)])).collect()
        };
        let own_grid = |all: &[T]| -> Vec<T> {
            let points = || part.ring_numbers().flat_map(|ring| firsts[ring]..firsts[ring + 1]);
            all.chunks(plan.grid_len()).flat_map(|map| points().map(|point| map[point])).collect()
        };

        let (coeffs, grid) = (own_coeffs(&coeffs), own_grid(&grid));
        assert_eq!(part.coefficient_len(&fields), Ok(coeffs.len()));
        assert_eq!(part.grid_len(&fields), Ok(grid.len()));
        let mut found = [grid.clone(), grid.clone(), coeffs.clone(), coeffs.clone()];
        // All bits set is a NaN.
        let dirty = || vec![0xff; part.scratch_bytes(&fields).unwrap() + 1];
        part.synthesis(&fields, &coeffs, &mut found[0], &mut dirty()[1..]).unwrap();
        part.adjoint_analysis(&fields, &coeffs, &mut found[1], &mut dirty()[1..]).unwrap();
        part.analysis(&fields, &grid, &mut found[2], &mut dirty()[1..]).unwrap();
        part.adjoint_synthesis(&fields, &grid, &mut found[3], &mut dirty()[1..]).unwrap();
        for (i, (found, all)) in found.iter().zip(&expected).enumerate() {
            let own = if i < 2 { own_grid(all) } else { own_coeffs(all) };
            let bound = T::from_f64(tolerance) * all.iter().fold(T::zero(), |a, b| a.max(b.abs()));
            assert!(
                found.iter().zip(own).all(|(&a, b)| (a - b).abs() <= bound),
                "transform {i} on rank {} of {ranks}: {options:?} {fields:?}",
                communicator.rank
            );
        }
        [part.orders().collect::<Vec<_>>(), part.ring_numbers().collect()]
    });
    for (axis, count) in [plan.mmax() + 1, plan.nlat()].into_iter().enumerate() {
        let mut all: Vec<_> = held.iter().flat_map(|own| own[axis].clone()).collect();
        all.sort_unstable();
        assert!(all.into_iter().eq(0..count));
    }
}

#[test]
fn scalars_match_the_serial_plan_on_any_number_of_ranks() {
    // The smallest leave ranks without orders or rings.
    for (lmax, count) in [(0, 1), (2, 2), (37, 19), (110, 3), (201, 1)] {
        for ranks in [1, 2, 3, 4, 11] {
            let (options, fields) = (ShtOptions::new(lmax), Fields::new(FieldKind::Scalar, count));
            compare::<f64>(&options, ranks, &fields, 1e-13);
            compare::<f32>(&options, ranks, &fields, 2e-5);
        }
    }
    let threaded = options(90, |o| (o.mmax, o.phi0, o.threads) = (Some(41), 0.3, 2));
    compare::<f64>(&threaded, 3, &Fields::new(FieldKind::Scalar, 5), 1e-13);
}

#[test]
fn every_grid_and_kind_of_field_matches() {
    use FieldKind::{Gradient, Potentials, Scalar, Spin, Winds};
    use Grid::*;

    let mut plans = [Gauss, ClenshawCurtis, Fejer1, Fejer2, DriscollHealy, McEwenWiaux]
        .into_iter()
        .chain([Octahedral, Healpix])
        .map(|grid| options(70, |o| o.grid = grid))
        .collect::<Vec<ShtOptions>>();
    plans.extend([0, 1].map(|mmax| options(40, |o| (o.grid, o.mmax) = (Fejer1, Some(mmax)))));
    let lopsided: Vec<f64> = (0..60).map(|ring| 3.0 - 0.04 * f64::from(ring)).collect();
    plans.push(options(33, |o| o.grid = Rings));
    plans.last_mut().unwrap().colatitudes = &lopsided;
    for (i, options) in plans.iter().enumerate() {
        for (j, kind) in [Scalar, Gradient, Winds, Potentials, Spin(2)].into_iter().enumerate() {
            let mut fields = Fields::new(kind, 2);
            if (i + j) % 2 == 1 {
                (fields.normalisation, fields.condon_shortley) = (Normalisation::Schmidt, false);
            }
            compare::<f64>(options, 2 + (i + j) % 3, &fields, 1e-12);
        }
        compare::<f32>(options, 3, &Fields::new(Winds, 1), 1e-4);
    }
}

#[test]
fn strides_count_a_ranks_own_orders_and_rings() {
    let (lmax, nlon) = (40, 82);
    on_ranks(3, &|communicator| {
        let part = DistributedSht::new(&ShtOptions::new(lmax), communicator).unwrap();
        let packed = Fields::new(FieldKind::Scalar, 1);
        let mut strided = packed.clone();
        strided.coefficient_strides.row = Some(2 * (lmax + 1));
        strided.grid_strides.row = Some(nlon + 3);
        let [plain, padded] = [&packed, &strided].map(|fields| {
            let mut coeffs = vec![0.0; part.coefficient_len(fields).unwrap()];
            for (row, m) in part.orders().enumerate() {
                for l in m..=lmax {
                    let index = match fields.coefficient_strides.row {
                        None => part.coefficient_index(l, m).unwrap(),
                        Some(_) => row * (lmax + 1) + l,
                    };
                    coeffs[2 * index] = 1.0 / (1 + l + 2 * m) as f64;
                }
            }
            let mut grid = vec![0.0_f64; part.grid_len(fields).unwrap()];
            let scratch = &mut vec![0; part.scratch_bytes(fields).unwrap()];
            part.synthesis(fields, &coeffs, &mut grid, scratch).unwrap();
            grid
        });
        let rings = padded.chunks(nlon + 3).flat_map(|ring| &ring[..nlon]);
        assert_eq!(rings.clone().count(), plain.len());
        assert!(rings.zip(plain).all(|(a, b)| (a - b).abs() < 1e-13));
    });
}

#[test]
fn ranks_share_the_butterflies_and_the_tables() {
    for method in [Method::Recurrence, Method::Butterfly] {
        let options = options(255, |o| o.method = method);
        let whole = Sht::new(&options).unwrap().stored_bytes() as f64;
        let bytes = |communicator: &Threads| {
            DistributedSht::new(&options, communicator).unwrap().stored_bytes()
        };
        // Small tables are on every rank.
        let most = if method == Method::Butterfly { 0.53 } else { 0.6 };
        for share in on_ranks(2, &bytes).into_iter().map(|bytes| bytes as f64 / whole) {
            assert!((0.47..most).contains(&share), "{method:?}: {share}");
        }
    }
    let options = options(100, |o| o.method = Method::Butterfly);
    compare::<f64>(&options, 3, &Fields::new(FieldKind::Scalar, 35), 1e-12);
    compare::<f64>(&options, 4, &Fields::new(FieldKind::Spin(2), 3), 1e-12);
}

#[test]
fn a_pass_is_one_exchange_of_what_the_polar_cut_leaves() {
    let sent = on_ranks(2, &|communicator| {
        let part = DistributedSht::new(&ShtOptions::new(255), communicator).unwrap();
        let fields = Fields::new(FieldKind::Scalar, 17);
        let coeffs = vec![0.0_f64; part.coefficient_len(&fields).unwrap()];
        let mut grid = vec![0.0_f64; part.grid_len(&fields).unwrap()];
        let scratch = &mut vec![0; part.scratch_bytes(&fields).unwrap()];
        part.synthesis(&fields, &coeffs, &mut grid, scratch).unwrap();
        assert_eq!(communicator.exchanges.load(Relaxed), 2);
        communicator.packets.load(Relaxed) * size_of::<Packet>()
    });
    let uncut = 17 * 256 * 256 * size_of::<[f64; 2]>() / 2;
    assert!(sent[0] + sent[1] < uncut * 9 / 10, "{sent:?} of {uncut}");
}

#[test]
fn a_build_that_fails_on_one_rank_fails_on_all() {
    let build = |change: &(dyn Fn(&mut ShtOptions) + Sync), cancels: bool| {
        on_ranks(3, &|communicator| {
            let (mut options, is_odd_one) = (ShtOptions::new(20), communicator.rank == 1);
            if is_odd_one {
                change(&mut options);
            }
            let listener = &mut |_| if cancels && is_odd_one { Break(()) } else { Continue(()) };
            DistributedSht::with_progress(&options, communicator, Some(listener)).err()
        })
    };
    let on_one = |error| [Error::FailedOnRank(1), error, Error::FailedOnRank(1)].map(Some);
    let threads = Error::InvalidArgument("threads must be at least 1");
    assert_eq!(build(&|o| o.threads = 0, false), on_one(threads));
    assert_eq!(build(&|o| o.memory_budget = Some(1), false), on_one(Error::BudgetExceeded));
    assert_eq!(build(&|_| (), true), on_one(Error::Cancelled));
    assert_eq!(build(&|o| o.lmax = 21, false), [Some(Error::RanksDisagree); 3]);
    assert_eq!(build(&|o| o.phi0 = 0.5, false), [Some(Error::RanksDisagree); 3]);
    assert_eq!(build(&|o| o.threads = 2, false), [None; 3]);
}

#[test]
fn a_call_that_one_rank_refuses_writes_nothing_on_any() {
    on_ranks(3, &|communicator| {
        let options = options(40, |o| o.grid = Grid::Healpix);
        let (part, rank) =
            (DistributedSht::new(&options, communicator).unwrap(), communicator.rank);
        let (one, two) = (Fields::new(FieldKind::Scalar, 1), Fields::new(FieldKind::Scalar, 2));
        let mut coeffs = vec![1.0_f64; part.coefficient_len(&two).unwrap()];
        let mut grid = vec![2.0_f64; part.grid_len(&two).unwrap()];
        let scratch = &mut vec![0; part.scratch_bytes(&two).unwrap()];

        match part.synthesis(&two, &coeffs[usize::from(rank == 2)..], &mut grid, scratch) {
            Err(Error::BufferTooShort { buffer: "coeffs", .. }) => assert_eq!(rank, 2),
            other => assert_eq!((other, rank < 2), (Err(Error::FailedOnRank(2)), true)),
        }
        let fields = if rank == 0 { &one } else { &two };
        assert_eq!(part.synthesis(fields, &coeffs, &mut grid, scratch), Err(Error::RanksDisagree));
        let crossed = match rank {
            0 => part.synthesis(&one, &coeffs, &mut grid, scratch),
            _ => part.adjoint_synthesis(&one, &grid, &mut coeffs, scratch),
        };
        assert_eq!(crossed, Err(Error::RanksDisagree));
        match rank {
            1 => DistributedSht::withdraw(&communicator),
            _ => assert_eq!(
                part.synthesis(&one, &coeffs, &mut grid, scratch),
                Err(Error::FailedOnRank(1))
            ),
        }
        let iterated = part.analysis(&one, &grid, &mut coeffs, scratch);
        assert!(matches!(iterated, Err(Error::Unsupported(_))));
        for kind in [FieldKind::ComplexScalar, FieldKind::Spin(3)] {
            let refused = part.synthesis(&Fields::new(kind, 1), &coeffs, &mut grid, scratch);
            assert!(matches!(refused, Err(Error::Unsupported(_))));
        }
        assert!(coeffs.iter().all(|&x| x == 1.0) && grid.iter().all(|&x| x == 2.0));
        part.synthesis(&two, &coeffs, &mut grid, scratch).unwrap();
    });
}

/// One of 256 ranks, whose absent fellows always agree with it.
struct Alone(usize, AtomicUsize);

impl Communicator for Alone {
    fn rank(&self) -> usize {
        self.0
    }

    fn size(&self) -> usize {
        256
    }

    fn maximum(&self, _: &mut [u64]) -> Result<()> {
        Ok(())
    }

    fn all_to_all(
        &self,
        _: &[Packet],
        sent: Portions,
        _: &mut [Packet],
        _: Portions,
    ) -> Result<()> {
        self.1.fetch_add(sent.counts.iter().sum::<i32>() as usize * size_of::<Packet>(), Relaxed);
        Ok(())
    }
}

/// The basis of the estimate in docs/mpi.md; `--nocapture` shows the megabytes.
#[test]
#[ignore = "takes a minute"]
fn one_of_256_ranks_has_a_small_part_of_degree_8191() {
    let fields = Fields::new(FieldKind::Scalar, 32);
    for (method, most) in [(Method::Recurrence, 100), (Method::Butterfly, 1000)] {
        for rank in [0, 255] {
            let options = options(8191, |o| {
                (o.method, o.tolerance, o.batch, o.threads) = (method, Some(1e-10), 32, 2);
            });
            let part = DistributedSht::new(&options, Alone(rank, 0.into())).unwrap();
            let mut coeffs = vec![0.0_f64; part.coefficient_len(&fields).unwrap()];
            let mut grid = vec![0.0_f64; part.grid_len(&fields).unwrap()];
            let mut scratch = vec![0; part.scratch_bytes(&fields).unwrap()];
            let sent = || part.communicator().1.swap(0, Relaxed);
            part.synthesis(&fields, &coeffs, &mut grid, &mut scratch).unwrap();
            let onto_rings = sent();
            part.analysis(&fields, &grid, &mut coeffs, &mut scratch).unwrap();
            let buffers = [8 * coeffs.len(), 8 * grid.len(), scratch.len()];
            let [plan, traffic] =
                [part.stored_bytes(), onto_rings.max(sent())].map(|n| n / 1_000_000);
            let buffers = buffers.map(|bytes| bytes / 1_000_000);
            println!("{method:?}, rank {rank}: plan {plan}, buffers {buffers:?}, sent {traffic}");
            assert!(plan < most && traffic < 140 && buffers.iter().sum::<usize>() < 600);
        }
    }
}
