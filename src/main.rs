#[global_allocator]
static ALLOCATOR: polysol::CountingAllocator = polysol::CountingAllocator;

fn main() -> std::process::ExitCode {
    polysol::run()
}
