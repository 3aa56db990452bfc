//! Interned names, so that the interpreter finds a variable by indexing rather than hashing.

use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Symbol(u32);

/// The symbols of one session.
#[derive(Default)]
pub(crate) struct Interner {
    symbols: FxHashMap<Arc<str>, Symbol>,
    texts: Vec<Arc<str>>,
    /// What stands before the bracket of any name such as `x(1)`.
    stems: FxHashSet<Box<str>>,
}

thread_local! {
    /// That of the session that runs on this thread, or else the thread's own.
    static INTERNER: RefCell<Interner> = RefCell::default();
}

impl Interner {
    /// Changes places with the interner that is in use on this thread.
    pub fn swap_with_current(&mut self) {
        INTERNER.with_borrow_mut(|current| std::mem::swap(self, current));
    }
}

impl Symbol {
    pub fn new(text: &str) -> Symbol {
        INTERNER.with_borrow_mut(|interner| {
            if let Some(&symbol) = interner.symbols.get(text) {
                return symbol;
            }
            let symbol = Symbol(interner.texts.len() as u32);
            if let Some((stem, _)) = text.split_once('(') {
                interner.stems.insert(stem.into());
            }
            let text: Arc<str> = text.into();
            interner.texts.push(text.clone());
            interner.symbols.insert(text, symbol);
            symbol
        })
    }

    pub fn text(self) -> Arc<str> {
        INTERNER.with_borrow(|interner| interner.texts[self.index()].clone())
    }

    /// Whether an indexed name has ever been made from this one.
    pub fn is_stem(self) -> bool {
        INTERNER.with_borrow(|interner| interner.stems.contains(&*interner.texts[self.index()]))
    }

    /// A small number that no other symbol has.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The symbol whose [`Symbol::index`] is `index`.
    pub fn from_index(index: usize) -> Symbol {
        Symbol(index as u32)
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text())
    }
}
