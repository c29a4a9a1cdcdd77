//! The `ketagrid` program.

fn main() -> std::process::ExitCode {
    ketagrid::internals::main()
}
