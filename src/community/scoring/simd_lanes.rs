//! SIMD vectors that hold eight path costs at once.
//!
//! The costs are whole numbers held in floats, which SSE2 and WebAssembly can compare and divide in one instruction.
//! Every operation here is rounded the same on all machines, so answers and the work counted never differ.

use std::ops::{Add, Div, Mul, Sub};

use wide::{f32x8, f64x8};

pub(crate) const LANES: usize = 8;
/// The cost of no path, 2⁶². Unlike infinity it makes no NaN, and its square still fits in an `f32`.
pub(crate) const NO_PATH_COST: f64 = (1_u64 << 62) as f64;

pub(crate) trait SimdLanes:
    Copy + Send + Sync + 'static + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    /// Costs below this, and sums of two, are exact.
    const EXACT_BELOW: u64;

    fn splat(value: f64) -> Self;
    /// One lane's value in every lane.
    fn broadcast_lane(&self, lane: usize) -> Self;
    fn get(&self, lane: usize) -> f64;
    fn set(&mut self, lane: usize, value: f64);
    fn least(self, other: Self) -> Self;
    fn greatest(self, other: Self) -> Self;
    fn any_below(self, other: Self) -> bool;
    /// Returns 1 in each lane where `self` is below `other`, and 0 elsewhere.
    fn is_below(self, other: Self) -> Self;

    /// Adds up the lanes, always in the same order, which `wide`'s own sum does not promise.
    #[inline]
    fn sum(self) -> f64 {
        let pair = |lane| self.get(lane) + self.get(lane + 4);
        (pair(0) + pair(2)) + (pair(1) + pair(3))
    }
}

macro_rules! lanes {
    ($vector:ty, $float:ty) => {
        impl SimdLanes for $vector {
            const EXACT_BELOW: u64 = 1 << (<$float>::MANTISSA_DIGITS - 1);

            #[inline]
            fn splat(value: f64) -> Self {
                <$vector>::splat(value as $float)
            }

            #[inline]
            fn broadcast_lane(&self, lane: usize) -> Self {
                <$vector>::splat(self.as_array()[lane])
            }

            #[inline]
            fn get(&self, lane: usize) -> f64 {
                self.as_array()[lane].into()
            }

            #[inline]
            fn set(&mut self, lane: usize, value: f64) {
                self.as_mut_array()[lane] = value as $float;
            }

            #[inline]
            fn least(self, other: Self) -> Self {
                self.fast_min(other)
            }

            #[inline]
            fn greatest(self, other: Self) -> Self {
                self.fast_max(other)
            }

            #[inline]
            fn any_below(self, other: Self) -> bool {
                self.simd_lt(other).any()
            }

            #[inline]
            fn is_below(self, other: Self) -> Self {
                self.simd_lt(other) & <$vector>::ONE
            }
        }
    };
}

lanes!(f32x8, f32);
lanes!(f64x8, f64);
