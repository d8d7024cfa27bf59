//! One call with described fields: its checks, and the pipeline of each part of the fields.

use bytemuck::{cast_slice, cast_slice_mut};

use super::super::geometry::{Quadrature, Weights};
use super::super::layout::{CheckedFields, Input, Output, Part, StridedLayout};
use super::super::options::{Fields, Stage};
use super::super::pipeline::Pipeline;
use super::super::resources::PlanView;
use super::super::stages::Rewriter;
use super::iteration::{Iteration, Solver};
use crate::support::arena::Arena;
use crate::support::disjoint::Disjoint;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::support::workspace::measure;
use crate::{Convergence, Real, Result, Scalar};

/// The most components in a field.
const COMPONENTS: usize = 3;

/// The caller's arrays on one side of a transform, and their lengths. The last repeats.
#[derive(Clone, Copy)]
struct ArrayList<A> {
    arrays: [(A, usize); COMPONENTS],
    /// How many the caller gave.
    count: usize,
}

impl<A: Copy> ArrayList<A> {
    fn new(mut given: impl ExactSizeIterator<Item = (A, usize)>, empty: A) -> Self {
        let (count, mut last) = (given.len(), (empty, 0));
        let arrays = core::array::from_fn(|_| {
            last = given.next().unwrap_or(last);
            last
        });
        Self { arrays, count }
    }

    /// Refuses arrays, called `name`, that do not hold what the `strides` describe.
    fn check(&self, name: &'static str, strides: &StridedLayout) -> Result<()> {
        require!(
            self.count == strides.arrays(),
            "split components take an array each, in a split transform, and others share one";
            "`{name}` is described as {} arrays, but {} are given", strides.arrays(), self.count
        )?;
        self.arrays.iter().try_for_each(|&(_, len)| require_len(name, strides.len, len))
    }

    /// The arrays of two components after those that are `skipped`, each without so many `reals`.
    fn after(&self, skipped: usize, reals: usize, skip: impl Fn(A, usize) -> A) -> [A; 2] {
        [skipped, skipped + 1].map(|component| skip(self.arrays[component].0, reals))
    }
}

/// A transform's input and output.
#[derive(Clone, Copy)]
pub(super) struct Buffers<'a, T> {
    input: ArrayList<&'a [T]>,
    output: ArrayList<Disjoint<'a, T>>,
}

impl<'a, T: Real> Buffers<'a, T> {
    #[inline]
    pub fn new<X: Scalar<Real = T>, Y: Scalar<Real = T>>(
        input: &[&'a [X]],
        output: &'a mut [&mut [Y]],
    ) -> Self {
        let input = input.iter().map(|array| (cast_slice(array), array.len() * X::PARTS));
        let output = output.iter_mut().map(|array| {
            let len = array.len() * Y::PARTS;
            (Disjoint::new(cast_slice_mut(array)), len)
        });
        Self {
            input: ArrayList::new(input, &[]),
            output: ArrayList::new(output, Disjoint::new(&mut [])),
        }
    }

    /// The arrays of one `part`, in a transform `onto_grid` or else onto coefficients.
    fn of(&self, part: &Part, onto_grid: bool) -> (Input<'a, T>, Output<'a, T>) {
        let strides = [part.fields.coefficients.component, part.fields.grid.component];
        let [from, to] = [!onto_grid, onto_grid]
            .map(usize::from)
            .map(|side| (part.skipped[side], part.skipped[side] * strides[side]));
        let skip = |array: &'a [T], reals: usize| array.get(reals..).unwrap_or_default();
        (self.input.after(from.0, from.1, skip), self.output.after(to.0, to.1, Disjoint::skip))
    }
}

#[derive(Clone, Copy)]
pub(super) struct FieldCall<'a> {
    pub plan: PlanView<'a>,
    pub fields: CheckedFields,
    pub solver: Solver,
}

impl<'a> FieldCall<'a> {
    pub fn pipeline<'p>(&self, part: &'p Part, weights: Weights) -> Pipeline<'p>
    where
        'a: 'p,
    {
        Pipeline::for_fields(self.plan, &part.fields, weights)
    }

    /// Whether analysis needs no iteration to invert synthesis. The Fourier stage alone never takes any.
    fn is_exact(&self) -> bool {
        let layout = self.plan.layout();
        layout.quadrature != Quadrature::Inexact || self.fields.stage == Stage::Fourier
    }

    fn iterates(&self) -> bool {
        !self.is_exact() && self.solver.iterations > 0
    }

    /// The least-squares problem of one `part`.
    fn iteration<'p>(&self, part: &'p Part) -> Result<Iteration<'p>>
    where
        'a: 'p,
    {
        Iteration::new(self.plan, &part.fields, self.solver)
    }

    /// Order 0 of the values, and their gradients, if the fields are those and can share their sums.
    fn shared_parts(&self) -> Option<[Part; 2]> {
        let mut parts = self.fields.has_value_and_gradient().then(|| self.fields.parts())?;
        let (mut values, gradients) = (parts.next()?, parts.next()?);
        values.fields.truncation.only_order = Some(0);
        self.pipeline(&gradients, Weights::Unit).yields_values().then_some([values, gradients])
    }

    pub fn scratch_bytes(&self) -> Result<usize> {
        let both = [&self.fields; 2];
        let mut size = measure(|tally| Rewriter::<f64>::carve(tally, self.plan.layout(), both));
        for part in self.fields.parts() {
            size = size.max(self.pipeline(&part, Weights::Unit).scratch_size());
            if self.iterates() && self.fields.stage == Stage::Both {
                size = size.max(self.iteration(&part)?.scratch_size());
            }
        }
        if let Some(parts) = &self.shared_parts() {
            let [values, gradients] =
                parts.each_ref().map(|part| self.pipeline(part, Weights::Unit));
            size = size.max(gradients.scratch_size_with_values(&values));
        }
        size.unaligned().get()
    }

    /// Refuses a transform that the fields lack, or buffers that are too short.
    fn check<T>(
        &self,
        onto_grid: bool,
        weights: Weights,
        buffers: &Buffers<T>,
        scratch: &[u8],
    ) -> Result<()>
    where
        T: Copy,
    {
        require!(
            !self.fields.has_value_and_gradient() || (onto_grid && weights == Weights::Unit),
            "a value with its gradient has only a synthesis: transform the scalar, or the gradient";
            "this call is an analysis or an adjoint"
        )?;
        let CheckedFields { coefficients, grid, .. } = &self.fields;
        if onto_grid {
            buffers.input.check("coeffs", coefficients)?;
            buffers.output.check("grid", grid)?;
        } else {
            buffers.output.check("coeffs", coefficients)?;
            buffers.input.check("grid", grid)?;
        }
        require_len("scratch", self.scratch_bytes()?, scratch.len())
    }

    pub fn onto_grid<T: Real>(
        &self,
        weights: Weights,
        buffers: Buffers<T>,
        scratch: &mut [u8],
    ) -> Result<()> {
        require!(
            weights == Weights::Unit || !self.iterates(),
            "iterative analysis has no adjoint: set iterations to 0",
            iterations = self.solver.iterations
        )?;
        self.check(true, weights, &buffers, scratch)?;
        if let Some(parts) = &self.shared_parts() {
            let [values, gradients] = parts.each_ref().map(|part| self.pipeline(part, weights));
            let [(coeffs, first), (_, second)] =
                parts.each_ref().map(|part| buffers.of(part, true));
            gradients.synthesis_with_values(&values, coeffs, [first, second], scratch);
            return Ok(());
        }
        for part in self.fields.parts() {
            let (coeffs, grid) = buffers.of(&part, true);
            self.pipeline(&part, weights).synthesis(coeffs, grid, scratch);
        }
        Ok(())
    }

    pub fn onto_coefficients<T: Real>(
        &self,
        weights: Weights,
        buffers: Buffers<T>,
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check(false, weights, &buffers, scratch)?;
        for part in self.fields.parts() {
            let (grid, coeffs) = buffers.of(&part, false);
            self.pipeline(&part, weights).analysis(grid, coeffs, scratch);
        }
        Ok(())
    }

    /// Analysis, by iteration where the grid needs it.
    pub fn solve<T: Real>(&self, buffers: Buffers<T>, scratch: &mut [u8]) -> Result<Convergence> {
        if !self.iterates() {
            self.onto_coefficients(Weights::Area, buffers, scratch)?;
            return Ok(Convergence::after(0, 0, f64::NAN, self.is_exact()));
        }
        require!(
            self.fields.stage == Stage::Both,
            "the Legendre stage alone does not iterate: set iterations to 0 for plain quadrature",
            iterations = self.solver.iterations
        )?;
        self.check(false, Weights::Area, &buffers, scratch)?;
        for part in self.fields.parts() {
            self.iteration(&part)?.check(buffers.of(&part, false).0, scratch)?;
        }
        self.fields.parts().try_fold(Convergence::TRIVIAL, |earlier, part| {
            let (grid, coeffs) = buffers.of(&part, false);
            self.iteration(&part)?.solve(grid, coeffs, earlier, scratch)
        })
    }

    /// Rewrites `coeffs` under the `other` description.
    pub fn convert<T: Real>(
        &self,
        coeffs: &[T],
        other: &Fields,
        converted: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let layout = self.plan.layout();
        let (own, other) = (&self.fields, &CheckedFields::new(other, layout)?);
        let shape = |fields: &CheckedFields| (fields.count, fields.spin, fields.grid.components);
        require!(
            shape(own) == shape(other),
            "a conversion keeps the spin, the components and the count";
            "(count, spin, components) are {:?} and {:?}", shape(own), shape(other)
        )?;
        require!(
            [own, other].iter().all(|fields| fields.stage == Stage::Both && !fields.has_value_and_gradient()),
            "a conversion is neither for one stage alone, nor for a value with its gradient";
            "the stages are {:?} and {:?}", own.stage, other.stage
        )?;
        let mut output = [converted];
        let buffers = Buffers::<T>::new::<T, T>(&[coeffs], &mut output);
        buffers.input.check("coeffs", &own.coefficients)?;
        buffers.output.check("converted", &other.coefficients)?;
        require_len("scratch", self.scratch_bytes()?, scratch.len())?;
        for (from, to) in own.parts().zip(other.parts()) {
            let (coeffs, converted) = (buffers.of(&from, true).0, buffers.of(&to, false).1);
            let forms = [&from.fields, &to.fields];
            let mut rewriter = Rewriter::carve(&mut Arena::new(scratch), layout, forms);
            (0..own.count).for_each(|field| rewriter.rewrite(coeffs, field, converted, field));
        }
        Ok(())
    }
}
