fn main() -> std::process::ExitCode {
    polysol::run()
}
