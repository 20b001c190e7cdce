import { fromWindows, project } from "./project.ts";

const crate = (name, more = "") => `[package]\nname = "${name}"\nedition = "2021"\n${more}`;
const TOOLCHAIN = ".rustup/toolchains/stable-x86_64-unknown-linux-gnu/lib/rustlib";

const shop = project({
  "shop/Cargo.toml": fromWindows(
    crate(
      "shop",
      `[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/old"]
[features]\ntelemetry = ["dep:tracing"]\ntls = []
[dependencies]\nserde = { version = "1", optional = true }\ntracing = { optional = true }
macros = { path = "macros" }
[target.'cfg(unix)'.dev-dependencies]\nnix = "0.29"
[profile.profiling]\ninherits = "release"
[[bin]]\nname = "renamed"\npath = "src/bin/tool.rs"\n`,
    ),
  ),
  "shop/Cargo.lock": '[[package]]\nname = "syn"\n',
  "shop/src/main.rs": "",
  "shop/src/bin/importer.rs": "",
  "shop/src/bin/tool.rs": "",
  "shop/src/bin/server/main.rs": "",
  "shop/examples/quickstart.rs": "",
  "shop/tests/checkout.rs": "",
  "shop/tests/common/mod.rs": "",
  "shop/benches/sorting.rs": "",
  "shop/macros/Cargo.toml": crate("macros"),
  "shop/crates/cli/Cargo.toml": crate("shop-cli", "autoexamples = false"),
  "shop/crates/cli/src/main.rs": "",
  "shop/crates/cli/examples/draft.rs": "",
  "shop/crates/old/Cargo.toml": crate("old"),
  "shop/.cargo/config.toml": '[alias]\nxtask = "run -p xtask --"',
  ".cargo/bin/cargo-nextest": "",
  ".cargo/.crates.toml": '[v1]\n"ripgrep 14.1.0 (registry)" = ["rg"]',
  [`${TOOLCHAIN}/components`]: "cargo\nrust-std-wasm32-wasip1\n",
  [`${TOOLCHAIN}/multirust-channel-manifest.toml`]:
    "[pkg.rust-std.target.wasm32-unknown-unknown]\navailable = true\n",
});

shop.lines(
  {
    "cargo run --bin ": "renamed shop importer server",
    "cargo run --example q": "quickstart",
    "cargo build --features tls,shop/te": "tls,shop/telemetry",
    "cargo build --features shop-cli/te": "",
    "cargo test --test ": "checkout",
    "cargo bench --bench ": "sorting",
    "cargo build -p ": "shop shop-cli macros",
    "cargo run -p shop-cli --bin ": "shop-cli",
    "cargo run -p shop-cli --example ": "",
    "cargo build --workspace --bin sh": "shop shop-cli",
    "cargo run --manifest-path crates/cli/Cargo.toml --bin ": "shop-cli",
    "cargo build --features ": "telemetry tls serde",
    "cargo build --features tls,t": "tls,telemetry",
    "cargo build --profile pr": "profiling",
    "cargo build --target wasm": "wasm32-wasip1",
    "cargo remove ": "serde tracing macros nix",
    "cargo update -p sy": "syn",
    "cargo tree -i sy": "syn",
    "cargo uninstall ": "ripgrep",
    "cargo cli": "clippy",
    "cargo clippy --all-t": "--all-targets",
    "cargo xt": "xtask",
    "cargo nex": "nextest",
    "cargo xtask bu": "",
    "cargo +": "+stable",
    "cargo +stable run --example ": "quickstart",
    "rustup toolchain uninstall ": "stable",
    "rustup target add wasm": "wasm32-unknown-unknown",
    "rustup run stable cargo run --example ": "quickstart",
  },
  "shop",
);
shop.lines({ "cargo run --bin ": "shop-cli", "cargo test -p m": "macros" }, "shop/crates/cli/src");
shop.lines({ "cargo build -p ": "old" }, "shop/crates/old");
