//! The numbers that a block's programs work on.
//!
//! First come the rows that are the same in every period. A stage has hundreds of programs, which
//! nearly all want 0, 1 and the radix, so each such row is held once. After them come the registers
//! of whichever program is running.

use std::collections::HashMap;

use crate::engine::vector::program::PAD;

/// What a place is counted from.
#[derive(Clone, Copy)]
enum Origin {
    Start,
    /// As far along as the stretch of columns that is being worked.
    Stretch,
    Registers,
}

/// Where lane 0 of a row or a register is.
#[derive(Clone, Copy)]
pub(super) struct Place(Origin, u32);

impl Place {
    pub(super) fn in_registers(offset: usize) -> Self {
        Self(Origin::Registers, offset as u32)
    }

    pub(super) fn moved(self, lanes: isize) -> Self {
        Self(self.0, self.1.wrapping_add_signed(lanes as i32))
    }
}

/// Where each [`Origin`] lies.
#[derive(Clone, Copy)]
pub(super) struct Origins([usize; 3]);

impl Origins {
    #[inline(always)]
    pub(super) fn of(&self, Place(origin, offset): Place) -> usize {
        self.0[origin as usize] + offset as usize
    }
}

#[derive(Default)]
pub(super) struct Memory {
    pub(super) numbers: Vec<f64>,
    /// Where the registers start, and how many numbers they take.
    registers: usize,
    room: usize,
    /// Where each row starts, by its bits.
    rows: HashMap<Vec<u64>, usize>,
    /// The same for a row of one number, by its bits and the row's length.
    constants: HashMap<(u64, usize), usize>,
}

impl Memory {
    /// A row with a number for each column.
    pub(super) fn row(&mut self, row: &[f64]) -> Option<Place> {
        let bits = Vec::from_iter(row.iter().map(|number| number.to_bits()));
        let known = self.rows.get(&bits).copied();
        let start = known.unwrap_or_else(|| self.add(row.iter().copied()));
        self.rows.insert(bits, start);
        Some(Place(Origin::Stretch, start.try_into().ok()?))
    }

    pub(super) fn constant(&mut self, number: f64, lanes: usize) -> Option<Place> {
        let key = (number.to_bits(), lanes.next_power_of_two());
        let start = self.constants.get(&key).copied().unwrap_or_else(|| {
            let start = self.add(std::iter::repeat_n(number, key.1));
            *self.constants.entry(key).or_insert(start)
        });
        Some(Place(Origin::Start, start.try_into().ok()?))
    }

    fn add(&mut self, row: impl ExactSizeIterator<Item = f64>) -> usize {
        let start = self.registers;
        self.registers += row.len();
        self.make_room(0);
        (self.numbers[start..].iter_mut().zip(row)).for_each(|(place, number)| *place = number);
        start
    }

    /// Makes the registers take at least so many numbers, from the start of a cache line.
    pub(super) fn make_room(&mut self, room: usize) {
        self.room = self.room.max(room);
        self.numbers.resize(self.registers + self.room + PAD, 0.0);
        let first = self.numbers[self.registers..].as_ptr();
        self.registers += first.align_offset(PAD * size_of::<f64>()).min(PAD);
    }

    /// For the stretch that starts so many columns along.
    #[inline(always)]
    pub(super) fn origins(&self, stretch: usize) -> Origins {
        Origins([0, stretch, self.registers])
    }
}
