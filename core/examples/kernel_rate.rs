//! Prints the share of the processor's peak rate that F4's main kernel reaches.

fn main() {
    for (name, kernel, peak) in polysol_core::kernel_rates() {
        let share = 100.0 * kernel / peak;
        println!("{name}: {kernel:.1} of {peak:.1} products per nanosecond, {share:.0}%");
    }
}
