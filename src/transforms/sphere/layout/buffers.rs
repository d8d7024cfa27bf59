//! Where the described fields lie in the two buffers of a call.

use super::super::options::{FieldKind, Fields, Stage, Strides};
use super::dimensions::Layout;
use super::strided::StridedLayout;
use crate::Result;
use crate::support::refusal::require;
use crate::support::size::Size;

/// The layouts of the `fields`' coefficients and of their grids, which have so many `components`. For
/// one stage alone, one of the two is that of Fourier coefficients.
pub(super) fn layouts(
    fields: &Fields,
    layout: &Layout,
    components: [usize; 2],
) -> Result<[StridedLayout; 2]> {
    let Fields { kind, stage, coefficient_strides, grid_strides, block_points, .. } = fields;
    require!(
        *stage == Stage::Both || *kind != FieldKind::ComplexScalar,
        "a complex field goes through both stages",
        stage
    )?;
    require!(
        block_points.is_some() || fields.block_stride.is_none(),
        "a block stride needs block_points",
        block_stride = fields.block_stride.unwrap_or(0)
    )?;
    let fourier = |strides: &Strides, orders: usize| {
        StridedLayout::with_rows(strides, [2, layout.nlat, orders, components[1], fields.count])
    };
    let coefficients = match stage {
        Stage::Fourier => fourier(coefficient_strides, layout.orders())?,
        _ => coefficient_layout(fields, layout, components[0])?,
    };
    if let Stage::Both | Stage::Fourier = stage {
        return Ok([coefficients, grid_layout(fields, layout, components[1])?]);
    }
    require!(block_points.is_none(), "Fourier coefficients lie in no blocks", block_points, stage)?;
    let orders = if *stage == Stage::Legendre { layout.orders() } else { 1 };
    Ok([coefficients, fourier(grid_strides, orders)?])
}

fn coefficient_layout(
    fields: &Fields,
    layout: &Layout,
    components: usize,
) -> Result<StridedLayout> {
    let Fields { coefficient_strides: strides, degrees_per_order, .. } = fields;
    let lens = |elements: usize, rows: usize| [2, elements, rows, components, fields.count];
    if fields.kind == FieldKind::ComplexScalar {
        require!(
            strides.row.is_none(),
            "a complex field's coefficients take no row stride";
            "it is {}", strides.row.unwrap_or(0)
        )?;
        require!(
            degrees_per_order.is_none(),
            "a complex field's coefficients take no degrees_per_order";
            "it is {}", degrees_per_order.unwrap_or(0)
        )?;
        let count = (Size::new(layout.lmax + 1) * (layout.lmax + 1)).get()?;
        return StridedLayout::new(strides, lens(count, 1));
    }
    if let Stage::LegendreOrder(m) = fields.stage {
        let degrees = (layout.lmax + 1 - m).min(degrees_per_order.unwrap_or(usize::MAX));
        return StridedLayout::with_rows(strides, lens(degrees, 1));
    }
    match degrees_per_order.or(strides.row.map(|_| layout.lmax + 1)) {
        Some(degrees) => StridedLayout::with_rows(strides, lens(degrees, layout.local_orders())),
        None => StridedLayout::new(strides, lens(layout.coefficient_count, 1)),
    }
}

fn grid_layout(fields: &Fields, layout: &Layout, components: usize) -> Result<StridedLayout> {
    let mut strides = fields.grid_strides;
    let lens = |elements: usize, rows: usize| [1, elements, rows, components, fields.count];
    if fields.kind == FieldKind::ComplexScalar && !strides.is_split {
        strides.component = strides.part.or(Some(1));
    }
    let row = strides.row.unwrap_or(0);
    if let Some(block_points) = fields.block_points {
        require!(block_points > 0, "a block needs a point", block_points)?;
        require!(strides.row.is_none(), "a grid in blocks takes no row stride"; "it is {row}")?;
        strides.row = fields.block_stride;
        let blocks = layout.grid_len.div_ceil(block_points);
        return StridedLayout::in_blocks(&strides, lens(block_points, blocks));
    }
    require!(
        strides.row.is_none() || layout.is_uniform,
        "rings of different lengths take no row stride";
        "it is {row}"
    )?;
    let [elements, rows] = strides.row.map_or([layout.grid_len, 1], |_| [layout.nlon, layout.nlat]);
    StridedLayout::new(&strides, lens(elements, rows))
}
