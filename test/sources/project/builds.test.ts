// Go, CMake, Ninja and Maven.
import { fromWindows, project } from "./project.ts";

const go = project(
  {
    "app/go.mod": fromWindows(`module example.test/shop\nrequire example.test/one v1.0.0
require (\n\texample.test/two v0.2.0 // indirect\n)\nreplace example.test/three v1.0.0 => ../three\n`),
    "app/server.js": "",
    "app/main.go": "",
    "app/cmd/api/main.go": "",
    "app/cmd/api/main_test.go": "func TestMain(m *M) {}\nfunc TestServe(t *T) {}\nfunc Testy() {}",
    "app/cart/cart_test.go": "func TestTotal(t *T) {}\nfunc BenchmarkTotal(b *B) {}",
    "goroot/src/net/http/client.go": "",
  },
  { GOROOT: "~/goroot" },
);
go.lines(
  {
    "go run ": "cart/ cmd/ main.go",
    "go run ./cm": "./cmd/",
    "go test .": "./... ./ ../",
    "go build ./cmd/": "./cmd/api/ ./cmd/...",
    "go build example.test/shop/cmd/": "example.test/shop/cmd/api",
    "go doc net/ht": "net/http",
    "go get ": "example.test/one example.test/two",
    "go mod why example.test/t": "example.test/two",
    "go test -run ": "TestServe TestTotal",
    "go test ./cart -run ^T": "^TestTotal",
    "go test -bench ": "BenchmarkTotal",
    "go test -coverp": "-coverpkg -coverprofile",
    "go env GOPA": "GOPATH",
  },
  "app",
);

const cmake = project({
  "CMakeLists.txt":
    fromWindows(`option(SHOP_TESTS "Build the tests" ON)\nadd_executable(shop main.c)
# add_library(gone x.c)\nadd_library(z STATIC z.c)\nadd_library(zlib ALIAS z)\nadd_subdirectory(tools)\n`),
  "tools/CMakeLists.txt": "ADD_CUSTOM_TARGET(\n  format\n)\ninstall(FILES a)\n",
  "CMakePresets.json": JSON.stringify({
    include: ["more.json"],
    configurePresets: [{ name: "base", hidden: true }, { name: "debug" }],
    buildPresets: [{ name: "fast" }],
  }),
  "more.json": JSON.stringify({ configurePresets: [{ name: "ci" }] }),
  "out/CMakeCache.txt": "//Use it\nUSE_TLS:BOOL=ON\nUSE_SECRET:INTERNAL=1\n",
  "out/CMakeFiles/TargetDirectories.txt":
    "/x/CMakeFiles/shop.dir\n/x/CMakeFiles/install/strip.dir\n",
  "out/build.ninja":
    "build CMakeFiles/a.o: cc a.c\nbuild shop $\n  shop.map: link\nbuild all: phony\n",
});
cmake.lines({
  "cmake -DCMAKE_BUILD_TYPE=Rel": "-DCMAKE_BUILD_TYPE=Release -DCMAKE_BUILD_TYPE=RelWithDebInfo",
  "cmake -DCMAKE_BUILD_T": "-DCMAKE_BUILD_TYPE=",
  "cmake -D SHOP_TESTS:BOOL=": "SHOP_TESTS:BOOL=ON SHOP_TESTS:BOOL=OFF",
  "cmake -B out -DUSE": "-DUSE_TLS=",
  "cmake -DCMAKE_INSTALL_PREFIX=to": "-DCMAKE_INSTALL_PREFIX=tools/",
  "cmake --preset ": "debug ci",
  "cmake --build --preset ": "fast",
  "cmake --build o": "out/",
  "cmake --build out --target ": "all clean shop install/strip",
  "cmake --build new --target ": "all clean shop z format install",
  "cmake -G Un": ["Unix Makefiles"],
  "ninja -C out ": "shop shop.map all",
});

const list = (tag, inner) => `<${tag}s><${tag}>${inner}</${tag}></${tag}s>`;
const pom = (id, more = "") => `<project><artifactId>${id}</artifactId>${more}</project>`;
const maven = project({
  "pom.xml": fromWindows(
    `<?xml version="1.0"?>\n${pom("shop", `${list("module", "api")}<!-- ${list("module", "old")} -->${list("profile", "<id>prod</id>")}`)}`,
  ),
  "api/pom.xml": pom("shop-api", `<parent/>${list("module", "core")}`),
  "api/core/pom.xml": pom("shop-core"),
  "old/pom.xml": pom("old"),
  ".m2/settings.xml": `<settings>${list("profile", "<id>mine</id>")}</settings>`,
});
maven.lines({
  "mvn clean pack": "package",
  "mvn depen": "dependency:",
  "mvn dependency:tr": "dependency:tree",
  "mvn -DskipT": "-DskipTests",
  "mvn -Dmaven.test.s": "-Dmaven.test.skip=true",
  "mvn -P ": "prod mine",
  "mvn -Pmine,!p": "-Pmine,!prod",
  "mvn -pl ": "api api/core",
  "mvn -f api/pom.xml -pl ": "core",
  "mvn -pl api,:shop-c": "api,:shop-core",
});
maven.lines({ "mvn -P p": "prod", "mvn -pl ": "core" }, "api");
