// The peer's job in the benchmark: web-ifc opens a model, meshes its beams, columns and members, and saves it.
// Arguments: the model, and the file to save. Prints the seconds until the model was open, and the number of meshed elements.
const { IfcAPI, IFCBEAM, IFCBEAMSTANDARDCASE, IFCCOLUMN, IFCCOLUMNSTANDARDCASE, IFCMEMBER, IFCMEMBERSTANDARDCASE } = require("web-ifc");
const { readFileSync, writeFileSync } = require("node:fs");

(async () => {
  const api = new IfcAPI();
  await api.Init();
  const model = api.OpenModel(readFileSync(process.argv[2]));
  const openSeconds = process.uptime();
  let meshed = 0;
  const types = [IFCBEAM, IFCBEAMSTANDARDCASE, IFCCOLUMN, IFCCOLUMNSTANDARDCASE, IFCMEMBER, IFCMEMBERSTANDARDCASE];
  api.StreamAllMeshesWithTypes(model, types, () => meshed++);
  writeFileSync(process.argv[3], api.SaveModel(model));
  console.log(`${openSeconds} ${meshed}`);
})();
