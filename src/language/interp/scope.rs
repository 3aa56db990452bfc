//! Variables. A procedure sees its own names and the global ones, and a value that belongs to a
//! ring is visible only while that ring is the basering.

use std::sync::Arc;

use polysol_core::Doubts;

use crate::base::error::Result;
use crate::language::syntax::symbol::Symbol;
use crate::language::value::{Ring, Value};

pub(crate) struct Binding {
    pub value: Value,
    /// The depth of the procedure call that owns the name; 0 for a global one.
    pub level: usize,
    /// What `attrib` has noted, the oldest first.
    pub attributes: Vec<(String, Value)>,
    /// Why the value is probable, if it is.
    pub doubts: Doubts,
    /// Grows with each declaration, for listing names in that order.
    serial: u64,
}

/// Where a binding is. It is valid until the next declaration or removal.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Slot {
    pub name: Symbol,
    position: usize,
}

#[derive(Default)]
pub(crate) struct Scope {
    /// For each symbol, its bindings by increasing level.
    bindings: Vec<Vec<Binding>>,
    /// For each call in progress, where its names start in `locals`.
    frames: Vec<usize>,
    locals: Vec<Symbol>,
    declarations: u64,
}

impl Scope {
    pub fn level(&self) -> usize {
        self.frames.len()
    }

    /// What `name` means here, when `ring` is the basering.
    #[inline]
    pub fn find(&self, name: Symbol, ring: Option<&Arc<Ring>>) -> Option<Slot> {
        let bindings = self.bindings.get(name.index())?;
        let visible = |(_, binding): &(usize, &Binding)| binding.value.is_usable_in(ring);
        let all = || bindings.iter().enumerate();
        let local = all()
            .rev()
            .take_while(|b| b.1.level == self.level())
            .find(visible);
        let global = || all().take_while(|b| b.1.level == 0).filter(visible).last();
        local
            .or_else(global)
            .map(|(position, _)| Slot { name, position })
    }

    /// Binds `name` at the current level. Returns the value that this replaces.
    pub fn declare(
        &mut self,
        name: Symbol,
        value: Value,
        ring: Option<&Arc<Ring>>,
    ) -> Option<Value> {
        self.declare_at(self.level(), name, (value, Doubts::NONE), ring)
    }

    /// The same for a value with its doubts. At level 0 the name outlives every call.
    pub fn declare_at(
        &mut self,
        level: usize,
        name: Symbol,
        (value, doubts): (Value, Doubts),
        ring: Option<&Arc<Ring>>,
    ) -> Option<Value> {
        self.declarations += 1;
        let binding = Binding {
            value,
            level,
            attributes: Vec::new(),
            doubts,
            serial: self.declarations,
        };
        self.insert(name, binding, ring)
    }

    fn insert(
        &mut self,
        name: Symbol,
        binding: Binding,
        ring: Option<&Arc<Ring>>,
    ) -> Option<Value> {
        if self.bindings.len() <= name.index() {
            self.bindings.resize_with(name.index() + 1, Vec::new);
        }
        let level = binding.level;
        let bindings = &mut self.bindings[name.index()];
        let same_level = bindings.partition_point(|b| b.level < level)
            ..bindings.partition_point(|b| b.level <= level);
        let clash = same_level
            .clone()
            .find(|&at| bindings[at].value.is_usable_in(ring));
        bindings.insert(same_level.end, binding);
        if clash.is_none() && level > 0 {
            self.locals.push(name);
        }
        clash.map(|at| bindings.remove(at).value)
    }

    /// Lists a name as the newest, as Singular does when a list enters or leaves a ring.
    pub fn renew(&mut self, slot: Slot) {
        self.declarations += 1;
        self[slot].serial = self.declarations;
    }

    pub fn remove(&mut self, slot: Slot) -> Binding {
        self.bindings[slot.name.index()].remove(slot.position)
    }

    /// Hands a name to an outer `level`, so that it outlives the current call.
    pub fn lift(&mut self, slot: Slot, level: usize, ring: Option<&Arc<Ring>>) {
        let mut binding = self.remove(slot);
        binding.level = binding.level.min(level);
        self.insert(slot.name, binding, ring);
    }

    pub fn enter(&mut self) {
        self.frames.push(self.locals.len());
    }

    /// Ends the current call and drops its names.
    pub fn leave(&mut self) {
        let Some(start) = self.frames.pop() else {
            return;
        };
        let level = self.level();
        let mut kept = start;
        for index in start..self.locals.len() {
            let name = self.locals[index];
            let bindings = &mut self.bindings[name.index()];
            let mut dropped = false;
            while bindings.pop_if(|binding| binding.level > level).is_some() {
                dropped = true;
            }
            // A name that was lifted to the caller is now the caller's to drop.
            if !dropped && level > 0 {
                self.locals[kept] = name;
                kept += 1;
            }
        }
        self.locals.truncate(kept);
    }

    /// The local and global names of all rings, the newest first.
    pub fn slots(&self) -> Vec<Slot> {
        let mut slots = Vec::new();
        for (index, bindings) in self.bindings.iter().enumerate() {
            let name = Symbol::from_index(index);
            let reachable = |at: &usize| [0, self.level()].contains(&bindings[*at].level);
            slots.extend(
                (0..bindings.len())
                    .filter(reachable)
                    .map(|position| Slot { name, position }),
            );
        }
        slots.sort_by_key(|&slot| std::cmp::Reverse(self[slot].serial));
        slots
    }

    /// Replaces the values for which `change` gives another: all of them, or none if it fails.
    pub fn try_replace(&mut self, change: impl Fn(&Value) -> Result<Option<Value>>) -> Result<()> {
        let changes = self.bindings.iter().flatten().map(|b| change(&b.value));
        let changes = changes.collect::<Result<Vec<_>>>()?;
        for (binding, change) in self.bindings.iter_mut().flatten().zip(changes) {
            if let Some(value) = change {
                binding.value = value;
            }
        }
        Ok(())
    }

    /// Drops the objects of `ring` if no variable leads to it any more. Says whether it did.
    pub fn release(&mut self, ring: &Arc<Ring>) -> bool {
        if self
            .bindings
            .iter()
            .flatten()
            .any(|b| !b.value.belongs_to(ring) && b.value.names_ring(ring))
        {
            return false;
        }
        for bindings in &mut self.bindings {
            bindings.retain(|binding| !binding.value.belongs_to(ring));
        }
        true
    }
}

impl std::ops::Index<Slot> for Scope {
    type Output = Binding;

    fn index(&self, slot: Slot) -> &Binding {
        &self.bindings[slot.name.index()][slot.position]
    }
}

impl std::ops::IndexMut<Slot> for Scope {
    fn index_mut(&mut self, slot: Slot) -> &mut Binding {
        &mut self.bindings[slot.name.index()][slot.position]
    }
}
