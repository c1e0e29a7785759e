// Starts Pyodide, imports the modules named, and prints the library files that this took.
import { pathToFileURL } from "node:url";

const [loader, library, ...modules] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(loader));
const pyodide = await loadPyodide({ stdLibURL: library });
const files = pyodide.runPython(`
import importlib, sys
for name in ${JSON.stringify(modules)}:
    importlib.import_module(name)
specs = filter(None, (getattr(module, "__spec__", None) for module in sys.modules.values()))
files = {spec.origin or "" for spec in specs}
"\\n".join(sorted(file.partition(".zip/")[2] for file in files if ".zip/" in file))
`);
console.log(files);
