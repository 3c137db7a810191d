const { writeFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { Reporter } = require("@parcel/plugin");

/** Writes parts.json: for each file that the source imports with import() or starts as a worker, by its name, the built files that it takes. */
module.exports = new Reporter({
  report({ event, options }) {
    if (event.type !== "buildSuccess" || options.mode !== "production") return;
    const graph = event.bundleGraph;
    const parts = {};
    for (const bundle of graph.getBundles())
      for (const { dependency, group } of fetchedBy(graph, bundle)) {
        if (!isPart(dependency)) continue;
        parts[basename(dependency.specifier, ".ts")] = [...new Set(filesOf(graph, group))].sort();
      }
    writeFileSync(join(graph.getBundles()[0].target.distDir, "parts.json"), JSON.stringify(parts));
  },
});

function fetchedBy(graph, bundle) {
  const found = [];
  bundle.traverse(({ type, value: dependency }) => {
    const target = type === "dependency" && graph.resolveAsyncDependency(dependency, bundle);
    if (target?.type === "bundle_group") found.push({ dependency, group: target.value });
  });
  return found;
}

/** With what its libraries fetch for themselves, and its other files, such as WebAssembly. */
function filesOf(graph, group) {
  return graph.getBundlesInBundleGroup(group).flatMap((bundle) => [
    basename(bundle.filePath),
    ...fetchedBy(graph, bundle)
      .filter(({ dependency }) => !isPart(dependency))
      .flatMap((each) => filesOf(graph, each.group)),
  ]);
}

function isPart({ sourcePath, specifier, specifierType }) {
  return !sourcePath.includes("node_modules") && (specifierType === "esm" || /worker\.ts$/.test(specifier));
}
