//! The parts of a step, in each of which the boxes are independent.

use core::ops::Range;

use super::AdditiveDdm;
use super::patch::Patch;
use crate::Result;
use crate::structure::krylov::Space;
use crate::support::arena::Arena;
use crate::support::team::Team;
use crate::waves::C64;
use crate::waves::helmholtz::local_solvers::{add, split};
use crate::waves::helmholtz::ranks::Ranks;
use crate::waves::helmholtz::sweep::smooth_cutoff;
use crate::waves::multifrontal::{Node, Stencil, index_of, nodes};

/// The vectors of the steps.
pub(super) struct State<'a> {
    /// `[box][list][node]`: the sources that wait.
    sources: &'a mut [C64],
    /// `[patch][node]`: the fields of the last step, and their sums over all steps.
    fields: &'a mut [C64],
    pub totals: &'a mut [C64],
    /// For each patch, 1 if the last step gave it a field, or else 0.
    is_active: &'a mut [u8],
}

impl AdditiveDdm {
    /// This rank's boxes, each with its lists of `sources`.
    fn with_sources<'a>(
        &'a self,
        sources: &'a mut [C64],
    ) -> impl ExactSizeIterator<Item = (&'a Patch, &'a mut [C64])> {
        let boxes = self.patches[..self.matrices.len()].iter();
        boxes.clone().zip(split(sources, boxes.map(|patch| patch.len() * self.lists)))
    }

    /// Takes the state from the `arena`. Each box starts with the values of `f` on its own nodes
    /// (equation 37).
    pub(super) fn start<'a>(
        &self,
        team: Team,
        a: &Stencil,
        f: &[C64],
        arena: &mut Arena<'a>,
    ) -> State<'a> {
        let sources = arena.take(self.len_of(self.matrices.len()) * self.lists);
        let [fields, totals] = [(); 2].map(|()| arena.take(self.len_of(self.patches.len())));
        Space::local(team).each_part(totals, &|_, totals| totals.fill(C64::ZERO));
        team.each(self.with_sources(sources), &mut [], |(patch, sources), _, _| {
            sources.fill(C64::ZERO);
            let [xs, ys, zs] = patch.own.clone();
            for [i, j, k] in nodes([xs.start..xs.start + 1, ys, zs]) {
                let from =
                    index_of([i, j, k - a.first_plane as isize], a.extents).unwrap_or_default();
                sources[patch.index([i, j, k]).unwrap_or_default()..][..xs.len()]
                    .copy_from_slice(&f[from..][..xs.len()]);
            }
        });
        State { sources, fields, totals, is_active: arena.take(self.patches.len()) }
    }

    /// The paper's cutoff β along one axis, `at` a node. It is still 1 on the first node past those
    /// that the box owns.
    fn cutoff(&self, own: &Range<isize>, at: isize) -> f64 {
        let depth = (own.start - at).max(at + 1 - own.end);
        if depth <= 1 { 1.0 } else { smooth_cutoff((depth - 1) as f64 / (self.overlap - 2) as f64) }
    }

    /// Solves in each box for its waiting sources, and tells the neighbouring ranks what reaches them.
    pub(super) fn solve_boxes(
        &self,
        (team, ranks): (Team, Option<Ranks>),
        step: usize,
        state: &mut State,
        scratch: &mut [u8],
    ) -> Result<()> {
        let State { sources, fields, totals, is_active } = state;
        let lens = || self.patches.iter().map(Patch::len);
        let results = split(fields, lens()).zip(split(totals, lens())).zip(is_active.iter_mut());
        let boxes = self.with_sources(sources).zip(results).enumerate();
        team.each(
            boxes,
            scratch,
            |(j, ((_, sources), ((field, total), is_active))), team, scratch| {
                let given = &mut sources[step % self.lists * field.len()..][..field.len()];
                *is_active = given.iter().any(|&value| value != C64::ZERO).into();
                if *is_active == 0 {
                    return;
                }
                field.copy_from_slice(given);
                self.boxes.solve_in_place(team, j, field, scratch);
                add(total, field);
                // With no GMRES to make up for it, what rounding left of the sources is tried again.
                match self.steps {
                    None => self.matrices[j].subtract((0, field), (0, given)),
                    Some(_) => given.fill(C64::ZERO),
                }
            },
        );
        let (count, layer) = (self.matrices.len(), self.layer_len());
        is_active[count..].fill(0);
        let Some(ranks) = ranks else { return Ok(()) };

        let first = self.len_of(count);
        let ((own_fields, far_fields), (own_active, far_active)) =
            (fields.split_at_mut(first), is_active.split_at_mut(count));
        let far = |side: usize| &self.patches[count + side * layer..][..layer];
        let lens = [0, 1].map(|side| [far(side).iter().map(Patch::len).sum(); 2]);
        let fill = &mut |side: usize, message: &mut [C64]| {
            let boxes = side * (count - layer)..side * (count - layer) + layer;
            for (j, part) in boxes.zip(split(message, far(side).iter().map(Patch::len))) {
                match own_active[j] {
                    0 => part.fill(C64::ZERO),
                    _ => part.copy_from_slice(
                        &own_fields
                            [self.patches[j].planes(self.faded_planes(side, self.edge(side)))],
                    ),
                }
            }
        };
        ranks.shift(lens, fill, &mut |side, message| {
            far_fields[far(side)[0].start - first..][..message.len()].copy_from_slice(message);
            add(&mut totals[far(side)[0].start..], message);
            far_active[side * layer..][..layer].fill(1);
        })
    }

    /// Turns the cut-off field of each box into sources for its neighbours (equation 38).
    pub(super) fn pass_sources(&self, team: Team, step: usize, state: &mut State) {
        let State { sources, fields, is_active, .. } = state;
        let (counts, reach) = (self.partitions.map(|axis| axis.count), self.overlap as isize - 1);
        let (count, layer) = (self.matrices.len(), self.layer_len());
        team.each(
            self.with_sources(sources).enumerate(),
            &mut [],
            |(j, (target, sources)), _, _| {
                let (box_index, matrix) =
                    ([j % counts[0], j % layer / counts[0], j / layer], &self.matrices[j]);
                for direction in
                    nodes([-1..2, -1..2, -1..2]).filter(|&direction| direction != [0; 3])
                {
                    let [x, y, z] =
                        [0, 1, 2].map(|axis| box_index[axis] as isize - direction[axis]);
                    let far =
                        || Some(count + usize::from(z > 0) * layer + index_of([x, y, 0], counts)?);
                    let sender = index_of([x, y, z], counts)
                        .or_else(far)
                        .filter(|&sender| is_active[sender] != 0);
                    let Some(patch @ Patch { own, held, start }) =
                        sender.map(|sender| &self.patches[sender])
                    else {
                        continue;
                    };
                    // The field, faded along those axes that it crosses.
                    let faded = |node: Node| {
                        let axes = (0..3).filter(|&axis| direction[axis] != 0);
                        let cutoff: f64 =
                            axes.map(|axis| self.cutoff(&own[axis], node[axis])).product();
                        patch.index(node).map_or(C64::ZERO, |at| fields[start + at] * cutoff)
                    };
                    let lag = direction.iter().filter(|&&along| along != 0).count();
                    let sent = &mut sources[(step + lag) % self.lists * target.len()..];
                    let strip = [0, 1, 2].map(|axis| match direction[axis] {
                        -1 => own[axis].start - reach..own[axis].start,
                        0 => held[axis].clone(),
                        _ => own[axis].end..own[axis].end + reach,
                    });
                    for (node, at) in
                        nodes(strip).filter_map(|node| Some((node, target.index(node)?)))
                    {
                        for (number, step) in matrix.pattern.steps().iter().enumerate() {
                            let other = [0, 1, 2].map(|axis| node[axis] + step[axis]);
                            sent[at] -= matrix.entries(number)[at] * faded(other);
                        }
                    }
                }
            },
        );
    }

    /// Sets `u` to the sum of the patches' cut-off `fields` (equation 39), on this rank's planes.
    pub(super) fn blend(&self, team: Team, a: &Stencil, fields: &[C64], u: &mut [C64]) {
        let (reach, own) = (self.overlap as isize - 1, self.edge(0)..self.edge(1));
        let planes = a.extents[2].div_ceil(team.count());
        team.each(u.chunks_mut(planes * a.plane_len()).enumerate(), &mut [], |(index, u), _, _| {
            u.fill(C64::ZERO);
            let first = (a.first_plane + index * planes) as isize;
            let [n0, n1] = [0, 1].map(|axis| a.extents[axis] as isize);
            let bounds = [0..n0, 0..n1, first.max(own.start)..own.end.min(first + planes as isize)];
            for patch @ Patch { own, held, start } in &self.patches {
                let [xs, ys, zs] = [0, 1, 2].map(|axis| {
                    let start =
                        (own[axis].start - reach).max(held[axis].start).max(bounds[axis].start);
                    start..(own[axis].end + reach).min(held[axis].end).min(bounds[axis].end)
                });
                for [i, j, k] in nodes([xs.start..xs.start + 1, ys, zs]) {
                    let across = self.cutoff(&own[1], j) * self.cutoff(&own[2], k);
                    let line = u[(i + n0 * (j + n1 * (k - first))) as usize..].iter_mut();
                    let field = &fields[start + patch.index([i, j, k]).unwrap_or_default()..];
                    for ((sum, value), i) in line.zip(field).zip(xs.clone()) {
                        *sum += value * (across * self.cutoff(&own[0], i));
                    }
                }
            }
        });
    }
}
