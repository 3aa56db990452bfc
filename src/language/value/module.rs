//! Vectors, and modules: columns of one length, of which there is always at least one.

use std::sync::Arc;

use polysol_core::field::{AnyField, Field};
use polysol_core::module::{FreeModule, ModuleOrder};

use super::{InRing, OrderKind, Poly, PolyMatrix, Ring, Type, Value, check_length};
use crate::base::error::Result;

pub(crate) type Vector = polysol_core::module::Vector<AnyField>;

#[derive(Clone)]
pub(crate) struct Module {
    pub ring: Arc<Ring>,
    /// The number of rows. No generator is longer.
    rank: usize,
    generators: Vec<Vector>,
    /// Whether the generators are known to be a Gröbner basis.
    pub is_standard: bool,
}

impl Module {
    /// The rank is raised to that of the longest generator.
    pub fn new(ring: &Arc<Ring>, rank: usize, mut generators: Vec<Vector>) -> Module {
        if generators.is_empty() {
            generators.push(Vector::default());
        }
        let lengths = generators.iter().map(|vector| vector.entries().len());
        Module {
            ring: ring.clone(),
            rank: lengths.fold(rank, usize::max),
            generators,
            is_standard: false,
        }
    }

    pub fn of_columns(ring: &Arc<Ring>, matrix: &PolyMatrix) -> Module {
        let column = |j| Vector::new(matrix.column(j).cloned().collect());
        Module::new(
            ring,
            matrix.rows(),
            (0..matrix.columns()).map(column).collect(),
        )
    }

    /// Other generators in the same free module.
    pub fn with(&self, generators: Vec<Vector>) -> Module {
        Module::new(&self.ring, self.rank, generators)
    }

    /// Marks the generators as a Gröbner basis.
    pub fn standard(mut self) -> Module {
        self.is_standard = true;
        self
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    pub fn generators(&self) -> &[Vector] {
        &self.generators
    }

    pub fn nonzero(&self) -> impl Iterator<Item = &Vector> {
        self.generators.iter().filter(|vector| !vector.is_zero())
    }

    /// The free module that this one lies in.
    pub fn ambient(&self) -> FreeModule<AnyField> {
        self.ring.free_module(self.rank)
    }

    pub fn to_matrix(&self) -> Result<PolyMatrix> {
        let entry = |i, j: usize| self.generators[j].entry(i);
        Ok(PolyMatrix::from_fn(
            self.rank,
            self.generators.len(),
            entry,
        )?)
    }

    /// Writes a generator, after filling any gap with zeros.
    pub fn put(&mut self, at: usize, vector: Vector) {
        let rank = self.rank.max(vector.entries().len());
        super::index::put(&mut self.generators, at, vector);
        (self.is_standard, self.rank) = (false, rank);
    }

    pub fn extend(&mut self, other: &Module) -> Result<()> {
        check_length(self.generators.len() + other.generators.len())?;
        // Copying may be interrupted, so it comes before any change.
        let added = other.generators.clone();
        self.generators.extend(added);
        (self.is_standard, self.rank) = (false, self.rank.max(other.rank));
        Ok(())
    }

    /// The poly, ideal, vector, matrix or module that this module stands for.
    pub fn into_kind(self, kind: Type) -> Result<Value> {
        let (ring, first) = (&self.ring, &self.generators[0]);
        Ok(match kind {
            Type::Poly => ring.poly(first.entry(0)),
            Type::Ideal => ring
                .ideal(self.generators.iter().map(|v| v.entry(0)))
                .into(),
            Type::Vector => ring.vector(first.clone()),
            Type::Matrix => ring.matrix(self.to_matrix()?),
            _ => self.into(),
        })
    }

    /// The generators of all the values, one after another.
    pub fn assemble(values: Vec<Value>, ring: &Arc<Ring>) -> Result<Module> {
        let mut all = Module::new(ring, 1, Vec::new());
        all.generators.clear();
        for value in values {
            if let Value::Module(module) = value.convert(Type::Module, Some(ring))? {
                all.extend(&module)?;
            }
        }
        Ok(Module::new(ring, all.rank, all.generators))
    }
}

impl Ring {
    pub fn vector(self: &Arc<Ring>, inner: Vector) -> Value {
        Value::Vector(Arc::new(InRing {
            ring: self.clone(),
            inner,
        }))
    }

    /// Whether vectors are printed in square brackets, as under an order that starts with `c`.
    pub fn brackets_vectors(&self) -> bool {
        self.blocks[0].kind == OrderKind::ComponentsDescending
    }

    pub fn free_module(&self, rank: usize) -> FreeModule<AnyField> {
        let has = |kind| self.blocks.iter().any(|block| block.kind == kind);
        let order = ModuleOrder {
            position_first: !self.blocks[0].kind.orders_variables(),
            descending: has(OrderKind::ComponentsDescending),
        };
        let free = FreeModule::new(self.algebra.clone(), rank, order);
        match &self.quotient {
            Some(quotient) => free.over_quotient(quotient.relations()),
            None => free,
        }
    }

    /// The multiple of a vector whose leading coefficient is 1, or 0.
    pub fn monic_vector(&self, vector: &Vector) -> Vector {
        let lead = self
            .leading_term(vector)
            .and_then(|(_, term)| term.into_terms().pop());
        let Some(inverse) = lead.and_then(|term| self.field().inverse(&term.1).ok()) else {
            return Vector::default();
        };
        Vector::new(
            vector
                .entries()
                .iter()
                .map(|f| self.algebra.scale(f, &inverse))
                .collect(),
        )
    }

    /// The first term of a vector, and its position.
    pub fn leading_term(&self, vector: &Vector) -> Option<(usize, Poly)> {
        let leads = vector
            .entries()
            .iter()
            .map(|f| self.algebra.sum_of_terms(f.terms().first().cloned()));
        let leads = Vector::new(leads.collect());
        let position = self.free_module(0).terms(&leads).first()?.0;
        Some((position, leads.entry(position)))
    }
}

impl Value {
    /// A value of the same type and shape in `ring`, with `image` of each polynomial in it.
    pub fn map_polys(
        &self,
        ring: &Arc<Ring>,
        image: &mut dyn FnMut(&Poly) -> Result<Poly>,
    ) -> Result<Value> {
        let mut each = |polys: &[Poly]| polys.iter().map(&mut *image).collect::<Result<Vec<_>>>();
        Ok(match self {
            Value::Poly(f) => ring.poly(image(f)?),
            Value::Ideal(ideal) => ring.ideal(each(ideal.generators())?).into(),
            Value::Vector(vector) => ring.vector(Vector::new(each(vector.entries())?)),
            Value::Module(module) => {
                let columns = module
                    .generators
                    .iter()
                    .map(|v| each(v.entries()).map(Vector::new));
                Module::new(ring, module.rank, columns.collect::<Result<_>>()?).into()
            }
            Value::Matrix(matrix) => ring.matrix(matrix.try_map(image)?),
            Value::Map(map) => {
                let images = ring.ideal(each(map.images.generators())?);
                Value::Map(Arc::new(super::Map {
                    images,
                    ..super::Map::clone(map)
                }))
            }
            Value::IntVec(_) | Value::IntMat(_) => self
                .clone()
                .convert(Type::Matrix, Some(ring))?
                .map_polys(ring, image)?,
            _ => ring.poly(image(&self.clone().into_poly(ring)?)?),
        })
    }
}
