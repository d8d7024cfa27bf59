//! SEG-Y and SU. What is read is also written, and read again.

#![no_main]

use std::io::Cursor;

use swallowtail_readers::formats::seismic::{
    ByteOrder, Dialect, Lookahead, Overrides, PanelRow, Reader, SampleFormat, Writer, offset_vector,
};

fn open(bytes: Vec<u8>, overrides: Overrides) -> Option<Reader> {
    Reader::with_overrides(Lookahead::new(Box::new(Cursor::new(bytes))), overrides).ok()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The second byte is text in SEG-Y, so it is free to choose the flags.
    let choice = bytes.get(1).copied().unwrap_or(0);
    let overrides = Overrides {
        sample_format: SampleFormat::from_code(choice.into()),
        samples: (choice > 240).then(|| u64::from(choice - 240)),
        ..Overrides::default()
    };
    let Some(mut reader) = open(bytes.to_vec(), overrides) else { return };
    let layout = reader.layout().clone();
    let Ok(mut writer) = Writer::new(Dialect::Segy, ByteOrder::Big, &layout) else { return };
    let (mut written, mut traces) = (Vec::new(), 0);
    while let Ok(Some(trace)) = reader.next_trace() {
        assert_eq!(trace.samples.len(), layout.samples);
        assert!(trace.samples.iter().all(|value| value.is_finite()));
        let _ = (offset_vector(&trace, None, false), PanelRow::of(&trace));
        let Ok(encoded) = writer.encode(&trace) else { break };
        written.extend(encoded);
        traces += 1;
    }
    if let Some(mut again) = open(written, Overrides::default()) {
        for _ in 0..traces {
            let _ = again.next_trace();
        }
    }
});
