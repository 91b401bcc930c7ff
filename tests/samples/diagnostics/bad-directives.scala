//> using jsModuleKind amd
//> using jsDependency chart.js dependsOn canvas.js
object Main
