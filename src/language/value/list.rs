//! Lists. One that holds a value of a ring belongs to that ring.

use std::ops::Deref;
use std::sync::Arc;

use super::{Ring, Value, check_length};
use crate::base::error::{Error, Result, bail};
use crate::base::limits;

#[derive(Clone, Default)]
pub(crate) struct List {
    /// Room for putting items in front, and then the items.
    slots: Vec<Value>,
    room: usize,
    ring: Option<Arc<Ring>>,
    /// How many items belong to `ring`.
    ring_items: usize,
    /// At least the levels of lists inside this one. Limiting it lets code recurse on lists.
    depth: usize,
}

impl Deref for List {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.slots[self.room..]
    }
}

impl List {
    pub fn new(items: Vec<Value>) -> Result<List> {
        let mut list = List::default();
        list.insert(0, items)?;
        Ok(list)
    }

    pub fn ring(&self) -> Option<&Arc<Ring>> {
        self.ring.as_ref()
    }

    /// Refuses items that cannot stand `levels` lists further down in this one.
    pub(super) fn admit(&self, items: &[Value], levels: usize) -> Result<()> {
        let mut ring = self.ring.as_ref();
        for item in items {
            if matches!(item, Value::List(inner) if inner.depth + levels >= limits::nesting()) {
                return Err(Error::limit("these lists are nested too deeply"));
            }
            if let Some(own) = item.ring()
                && !Arc::ptr_eq(ring.get_or_insert(own), own)
            {
                bail!("a list cannot hold values of two different rings");
            }
        }
        Ok(())
    }

    fn count_in(&mut self, item: &Value) {
        if let Value::List(inner) = item {
            self.depth = self.depth.max(inner.depth + 1);
        }
        if let Some(ring) = item.ring() {
            self.ring.get_or_insert_with(|| ring.clone());
            self.ring_items += 1;
        }
    }

    /// Puts `items` before the index `at`, after filling any gap with empty values.
    pub fn insert(&mut self, at: usize, items: Vec<Value>) -> Result<()> {
        check_length(self.len().max(at).saturating_add(items.len()))?;
        self.admit(&items, 0)?;
        polysol_core::reserve((at.saturating_sub(self.len()) + items.len()) * size_of::<Value>());
        items.iter().for_each(|item| self.count_in(item));
        if at == 0 && items.len() == 1 && !self.is_empty() {
            if self.room == 0 {
                self.room = self.slots.len();
                self.slots.splice(..0, vec![Value::None; self.room]);
            }
            self.room -= 1;
            self.slots.splice(self.room..=self.room, items);
            return Ok(());
        }
        let at = self.room + at;
        self.slots.resize(self.slots.len().max(at), Value::None);
        self.slots.splice(at..at, items);
        Ok(())
    }

    /// Lets `change` edit an item in place. What it puts there must have been admitted.
    pub(super) fn update<T>(&mut self, at: usize, change: impl FnOnce(&mut Value) -> T) -> T {
        // The item stays in its place, since `change` may be cut off before it commits.
        let slot = &mut self.slots[self.room + at];
        let had_ring = slot.ring().is_some();
        let outcome = change(slot);
        let item = std::mem::take(slot);
        self.ring_items -= usize::from(had_ring);
        self.ring.take_if(|_| self.ring_items == 0);
        self.count_in(&item);
        self.slots[self.room + at] = item;
        outcome
    }
}
