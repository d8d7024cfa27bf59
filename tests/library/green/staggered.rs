//! A reference for elastic waves: velocities and stresses on a staggered grid, of fourth order in
//! space, with convolutional absorbing layers. It shares nothing with the library.

use super::{C64, Point};

const ABSORBING: usize = 14;
const MIDPOINT: [f64; 6] = [3.0, -25.0, 150.0, 150.0, -25.0, 3.0];

pub struct Experiment {
    pub cells: [usize; 3],
    pub spacing: f64,
    /// ρ, λ and μ.
    pub medium: fn(Point) -> [f64; 3],
    pub source: Point,
    pub omega: f64,
    /// Until the last wave has passed the receivers.
    pub travel: f64,
}

impl Experiment {
    /// For each receiver, each force and each displacement. All lie on nodes.
    pub fn green(&self, receivers: &[Point]) -> Vec<C64> {
        let columns = std::thread::scope(|scope| {
            [0, 1, 2]
                .map(|force| scope.spawn(move || self.column(force, receivers)))
                .map(|run| run.join().unwrap())
        });
        (0..9 * receivers.len()).map(|at| columns[at % 9 / 3][at / 9][at % 3]).collect()
    }

    fn lens(&self) -> [usize; 3] {
        self.cells.map(|cells| cells + 2 * ABSORBING + 1)
    }

    /// A property on the nodes, moved by half a cell along these axes.
    fn sample(&self, moved: &[usize], value: impl Fn([f64; 3]) -> f64) -> Vec<f32> {
        let [n0, n1, n2] = self.lens();
        let point = |at: usize| {
            let node = [at % n0, at / n0 % n1, at / (n0 * n1)];
            [0, 1, 2].map(|a| {
                (node[a] as f64 + 0.5 * f64::from(moved.contains(&a)) - ABSORBING as f64)
                    * self.spacing
            })
        };
        (0..n0 * n1 * n2).map(|at| value((self.medium)(point(at))) as f32).collect()
    }

    /// The velocities along an axis that lie around a node, with their weights.
    fn taps(&self, point: Point, axis: usize) -> impl Iterator<Item = (usize, f64)> {
        let [n0, n1, _] = self.lens();
        let (strides, node) =
            ([1, n0, n0 * n1], point.map(|x| (x / self.spacing).round() as usize + ABSORBING));
        let first = (0..3).map(|a| node[a] * strides[a]).sum::<usize>() - 3 * strides[axis];
        (0..6).map(move |tap| (first + tap * strides[axis], MIDPOINT[tap] / 256.0))
    }

    fn column(&self, force: usize, receivers: &[Point]) -> Vec<[C64; 3]> {
        let speeds = self.sample(&[], |[rho, lambda, mu]| ((lambda + 2.0 * mu) / rho).sqrt());
        let fastest = f64::from(speeds.into_iter().fold(0.0, f32::max));
        let (h, step, len) =
            (self.spacing, 0.48 * self.spacing / fastest, self.lens().iter().product());
        let buoyancy = [0, 1, 2].map(|axis| self.sample(&[axis], |[rho, ..]| step / (h * rho)));
        let [lambda, mu] = [1, 2].map(|which| self.sample(&[], |medium| step / h * medium[which]));
        let shear =
            [[1, 2], [0, 2], [0, 1]].map(|axes| self.sample(&axes, |[.., mu]| step / h * mu));
        let zeros = || [(); 3].map(|()| vec![0.0_f32; len]);
        let (mut velocity, mut normal, mut tangential) = (zeros(), zeros(), zeros());
        let mut memory = [(); 2].map(|()| [(); 3].map(|()| zeros()));
        let damping = 12.0 * fastest * step / (ABSORBING as f64 * h);

        // At this frequency, leapfrog has the dispersion that continuous time has at ω.
        let (frequency, width) = (2.0 / step * (0.5 * self.omega * step).asin(), 1.4 / self.omega);
        let (mut spectrum, mut records) = (C64::ZERO, vec![[C64::ZERO; 3]; receivers.len()]);
        for time in
            (0..((11.0 * width + self.travel) / step) as usize).map(|count| count as f64 * step)
        {
            for (i, k) in (0..9).map(|pair| (pair / 3, pair % 3)) {
                let stress = if i == k { &normal[i] } else { &tangential[3 - i - k] };
                self.differentiate(
                    stress,
                    (k, i == k),
                    damping,
                    &mut memory[0][i][k],
                    |at, slopes| {
                        accumulate(&mut velocity[i][at..], &buoyancy[i][at..], 1.0, slopes);
                    },
                );
            }
            let x = time / width - 5.0;
            let pulse = (1.0 - x * x) * (-0.5 * x * x).exp();
            for (at, weight) in self.taps(self.source, force) {
                velocity[force][at] += buoyancy[force][at] * (weight * pulse / (h * h)) as f32;
            }
            spectrum += pulse * C64::cis(frequency * time);
            for (record, &receiver) in records.iter_mut().zip(receivers) {
                for (axis, sum) in record.iter_mut().enumerate() {
                    let value: f64 = self
                        .taps(receiver, axis)
                        .map(|(at, weight)| weight * f64::from(velocity[axis][at]))
                        .sum();
                    *sum += value * C64::cis(frequency * (time + 0.5 * step));
                }
            }
            for (i, k) in (0..9).map(|pair| (pair / 3, pair % 3)) {
                self.differentiate(
                    &velocity[i],
                    (k, i != k),
                    damping,
                    &mut memory[1][i][k],
                    |at, slopes| {
                        if i == k {
                            normal.iter_mut().for_each(|stress| {
                                accumulate(&mut stress[at..], &lambda[at..], 1.0, slopes)
                            });
                            accumulate(&mut normal[i][at..], &mu[at..], 2.0, slopes);
                        } else {
                            accumulate(
                                &mut tangential[3 - i - k][at..],
                                &shear[3 - i - k][at..],
                                1.0,
                                slopes,
                            );
                        }
                    },
                );
            }
        }
        records
            .into_iter()
            .map(|record| record.map(|sum| sum / (spectrum * C64::new(0.0, -self.omega))))
            .collect()
    }

    /// Hands over each row of differences along an axis, which lie half a cell ahead or behind.
    fn differentiate(
        &self,
        field: &[f32],
        (axis, is_ahead): (usize, bool),
        damping: f64,
        memory: &mut [f32],
        mut take: impl FnMut(usize, &[f32]),
    ) {
        let lens @ [n0, n1, n2] = self.lens();
        let decay = |index: usize| {
            let place = index as f64 + 0.5 * f64::from(is_ahead) - ABSORBING as f64;
            let depth =
                (-place).max(place - self.cells[axis] as f64).max(0.0) / (ABSORBING - 2) as f64;
            (-damping * depth * depth).exp() as f32
        };
        let (decays, stride): (Vec<_>, _) =
            ((0..lens[axis]).map(decay).collect(), [1, n0, n0 * n1][axis]);
        let (mut slopes, mut row) =
            (vec![0.0; n0 - 4], decays.get(2..n0 - 2).map_or(vec![0.0; n0 - 4], <[f32]>::to_vec));
        for [j, k] in (2..n2 - 2).flat_map(|k| (2..n1 - 2).map(move |j| [j, k])) {
            let at = 2 + n0 * (j + n1 * k);
            if axis > 0 {
                row.fill(decays[[j, k][axis - 1]]);
            }
            let [a, b, c, d] = [0, 1, 2, 3].map(|tap| {
                &field[at + (tap + usize::from(is_ahead)) * stride - 2 * stride..][..n0 - 4]
            });
            for (i, ((slope, memory), decay)) in
                slopes.iter_mut().zip(&mut memory[at..]).zip(&row).enumerate()
            {
                let plain = 1.125 * (c[i] - b[i]) - (d[i] - a[i]) / 24.0;
                *memory = decay * (*memory + plain) - plain;
                // Subnormal numbers ahead of the wave would slow everything down.
                *slope = if (plain + *memory).abs() < 1e-20 { 0.0 } else { plain + *memory };
            }
            take(at, &slopes);
        }
    }
}

fn accumulate(to: &mut [f32], weights: &[f32], factor: f32, slopes: &[f32]) {
    to.iter_mut()
        .zip(weights)
        .zip(slopes)
        .for_each(|((to, weight), slope)| *to += factor * weight * slope);
}
