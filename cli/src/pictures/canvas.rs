//! Pixels, smooth lines and text.

use std::io::{self, Write};

use ab_glyph::{Font, FontRef, ScaleFont};

pub type Colour = [u8; 3];
/// Pixels from the left and from the top.
pub type Point = (f64, f64);

pub const INK: Colour = [34, 38, 44];
pub const FAINT_INK: Colour = [100, 106, 115];

/// How a text lies about its point. Across the line of writing it is always centred.
#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
    /// Centred, and read from below.
    Upward,
}

pub struct Canvas {
    width: usize,
    height: usize,
    pixels: Vec<Colour>,
    font: FontRef<'static>,
}

impl Canvas {
    pub fn new(width: usize, height: usize) -> Self {
        let font = FontRef::try_from_slice(dejavu::sans::regular()).expect("the built-in font");
        Self { width, height, pixels: vec![[255; 3]; width * height], font }
    }

    /// Mixes a colour into a pixel, if that lies on the canvas.
    pub fn blend(&mut self, (x, y): Point, colour: Colour, opacity: f64) {
        if (0.0..self.width as f64).contains(&x) && (0.0..self.height as f64).contains(&y) {
            let pixel = &mut self.pixels[y as usize * self.width + x as usize];
            *pixel = mix(*pixel, colour, opacity);
        }
    }

    /// A line with round ends; a dot if the ends coincide.
    pub fn line(&mut self, from: Point, to: Point, thickness: f64, colour: Colour) {
        let reach = thickness / 2.0 + 0.5;
        let span = |a: f64, b: f64| (a.min(b) - reach) as usize..=(a.max(b) + reach) as usize;
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        let squared_length = (dx * dx + dy * dy).max(f64::MIN_POSITIVE);
        for y in span(from.1, to.1).map(|y| y as f64) {
            for x in span(from.0, to.0).map(|x| x as f64) {
                let (px, py) = (x - from.0, y - from.1);
                let along = ((px * dx + py * dy) / squared_length).clamp(0.0, 1.0);
                let distance = (px - along * dx).hypot(py - along * dy);
                self.blend((x, y), colour, reach - distance);
            }
        }
    }

    pub fn text(&mut self, text: &str, at: Point, anchor: Anchor, size: f32, colour: Colour) {
        let font = self.font.clone().into_scaled(size);
        let mut length = 0.0;
        let mut outlines = Vec::new();
        for mut glyph in text.chars().map(|c| font.scaled_glyph(c)) {
            // The baseline lies half a digit's height below the middle.
            glyph.position = ab_glyph::point(length, (0.31 * size).round());
            length += font.h_advance(glyph.id);
            outlines.extend(font.outline_glyph(glyph));
        }
        let start = match anchor {
            Anchor::Start => 0.0,
            Anchor::Middle | Anchor::Upward => -(length / 2.0).round(),
            Anchor::End => -length.round(),
        };
        for outline in outlines {
            let corner = outline.px_bounds().min;
            outline.draw(|x, y, coverage| {
                let along = f64::from(start + corner.x + x as f32);
                let across = f64::from(corner.y + y as f32);
                let (x, y) =
                    if anchor == Anchor::Upward { (across, -along) } else { (along, across) };
                self.blend((at.0 + x, at.1 + y), colour, coverage.into());
            });
        }
    }

    pub fn write_png(&self, to: &mut dyn Write) -> io::Result<()> {
        // Encoded in memory, so that a failed write keeps its own kind of error.
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        to.write_all(&bytes)
    }
}

/// The colour a `share` of the way from one to the other.
pub fn mix(from: Colour, to: Colour, share: f64) -> Colour {
    let share = share.clamp(0.0, 1.0);
    [0, 1, 2].map(|i| (f64::from(from[i]) * (1.0 - share) + f64::from(to[i]) * share).round() as u8)
}
