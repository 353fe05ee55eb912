//! The three headline algorithms and a handled overrun, drawing the slots after each step.

use checked_sink::{
    CheckedSlice, Error, checked_copy, checked_set_intersection, checked_unique_copy,
};

fn draw(step: &str, sink: &CheckedSlice<'_, u8>) {
    let slot =
        |index: usize| sink.as_slice().get(index).map_or("[ ]".into(), |item| format!("[{item}]"));
    let slots: String = (0..sink.capacity()).map(slot).collect();
    println!("{step:<34}{slots}");
}

fn main() -> Result<(), Error> {
    let mut buffer: [u8; 8] = [0; 8];
    let mut sink = CheckedSlice::new(&mut buffer);
    draw("a sink of 8 slots", &sink);

    checked_copy([1, 2], &mut sink)?;
    draw("copy 1 2", &sink);

    checked_unique_copy([3, 3, 3, 4, 4], &mut sink)?;
    draw("unique of 3 3 3 4 4", &sink);

    checked_set_intersection([1, 5, 6, 9], [5, 6, 7], &mut sink)?;
    draw("intersection of 1 5 6 9 and 5 6 7", &sink);

    let before = sink.len();
    if let Err(overrun) = checked_copy([7, 8, 9], &mut sink) {
        draw("copy 7 8 9", &sink);
        println!("  {overrun}");

        // The error says how much room would do. Take the earlier steps along, and redo this one.
        let mut larger = vec![0; overrun.needed()];
        let mut retry = CheckedSlice::new(&mut larger);
        checked_copy(&sink.as_slice()[..before], &mut retry)?;
        checked_copy([7, 8, 9], &mut retry)?;
        draw("again, with the room it needed", &retry);
    }
    Ok(())
}
