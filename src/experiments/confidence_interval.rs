//! A mean with its confidence interval, the same to the last bit in whatever order its values arrive.

/// Values are summed as whole billionths.
const SCALE: f64 = 1e9;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct RunningSums {
    count: usize,
    sum: u128,
    squares: u128,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct MeanEstimate {
    /// How many queries it rests on.
    pub(crate) count: usize,
    pub(crate) mean: f64,
    /// The 95% confidence interval, or `None` if there is only one value.
    pub(crate) interval: Option<[f64; 2]>,
}

impl RunningSums {
    /// The value must not be negative, and no measure is.
    pub(super) fn add(&mut self, value: f64) {
        let units = (value * SCALE).round() as u128;
        *self =
            Self { count: self.count + 1, sum: self.sum + units, squares: self.squares.saturating_add(units * units) };
    }

    /// The mean and its interval, which is clipped to lie from 0 to `most`. Returns `None` if there are no values.
    pub(super) fn estimate(self, most: f64) -> Option<MeanEstimate> {
        let Self { count, sum, squares } = self;
        let (floor, rest, size) = (sum.checked_div(count as u128)?, sum % count as u128, count as f64);
        // The squares are taken about a whole number near the mean, so that nothing is lost to cancellation.
        let spread = squares.saturating_sub(floor.saturating_mul(sum + rest)) as f64 - (rest * rest) as f64 / size;
        let mean = sum as f64 / size;
        let interval = (count > 1).then(|| {
            let margin = student_quantile(count - 1) * (spread.max(0.0) / (size - 1.0) / size).sqrt();
            [mean - margin, mean + margin].map(|end| (end.round() / SCALE).clamp(0.0, most))
        });
        Some(MeanEstimate { count, mean: mean.round() / SCALE, interval })
    }
}

/// The 97.5% point of Student's t, to three decimals. It uses only arithmetic that every platform rounds alike.
fn student_quantile(freedom: usize) -> f64 {
    const FEW: [f64; 4] = [12.706_205, 4.302_653, 3.182_446, 2.776_445];
    /// Its Cornish–Fisher series in 1 / freedom, from the highest power.
    const SERIES: [f64; 5] = [1.589_534, 2.555_850, 2.822_499, 2.372_271, 1.959_964];
    FEW.get(freedom - 1).copied().unwrap_or_else(|| SERIES.iter().fold(0.0, |sum, term| sum / freedom as f64 + term))
}
