// src/emr/diagnosis/missing-jars.ts
/** The versions that are known to work with a line of Spark. With any other line, the user must look the version up. */
const DELTA = {
	"3.5": "3.3.2",
	"4.0": "4.0.0"
};
const ICEBERG = {
	"3.5": "1.10.0",
	"4.0": "1.10.0"
};
/** Each pattern matches the library's classes, its name as a data source, and its Python package. */
const LIBRARIES = [
	[/^(delta|io\.delta|org\.apache\.spark\.sql\.delta)\b/, ({ line, scala }) => `io.delta:delta-spark_${scala}:${DELTA[line] ?? "VERSION"}`],
	[/^(org\.apache\.)?iceberg\b/, ({ line, scala }) => `org.apache.iceberg:iceberg-spark-runtime-${line}_${scala}:${ICEBERG[line] ?? "VERSION"}`],
	[/^(org\.apache\.(spark\.sql\.)?)?(hudi|hoodie)\b/, ({ line, scala }) => `org.apache.hudi:hudi-spark${line}-bundle_${scala}:VERSION`],
	[/^(org\.apache\.)?kafka\b/, ({ version, scala }) => `org.apache.spark:spark-sql-kafka-0-10_${scala}:${version}`],
	[/^(org\.apache\.spark\.sql\.|pyspark\.sql\.)?avro\b/, ({ version, scala }) => `org.apache.spark:spark-avro_${scala}:${version}`],
	[/^org\.postgresql\./, () => "org.postgresql:postgresql:VERSION"],
	[/^com\.mysql\./, () => "com.mysql:mysql-connector-j:VERSION"]
];
const MISSING_CLASS = /(?:ClassNotFoundException|NoClassDefFoundError|Cannot find catalog plugin class for catalog '.*?'): (?:Class )?([\w$]+(?:[./][\w$]+)+)/;
const MISSING_SOURCE = /Failed to find (?:the )?data source: ([\w.]*\w)|ClassNotFoundException: ([\w.]+)\.DefaultSource/;
/** Returns the Scala that a version of Spark is built with, on EMR and in the pyspark package. */
function scalaOf(sparkVersion) {
	const major = Number.parseInt(sparkVersion, 10);
	return major >= 4 ? "2.13" : major === 3 ? "2.12" : "2.11";
}
/**
* Explains an error message that a missing or mismatched jar causes. `traceback` shows which library a Python call went
* through. Without `sparkVersion`, the Spark of EMR 7.14 is assumed.
*/
function jarProblem(message, traceback = "", sparkVersion = "3.5.8") {
	const spark = {
		version: sparkVersion,
		line: sparkVersion.replace(/\.\d+$/, ""),
		scala: scalaOf(sparkVersion)
	};
	const packageFor = (...names) => {
		const coordinates = LIBRARIES.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1](spark);
		return coordinates && `Add ${coordinates} to packages.`;
	};
	const addAJar = "Add its library to packages, or its jar to jars.";
	const source = MISSING_SOURCE.exec(message)?.slice(1).find(Boolean);
	if (source) return {
		error: `Spark has no data source ${source}`,
		remedy: packageFor(source) ?? addAJar
	};
	const missing = MISSING_CLASS.exec(message)?.[1]?.replaceAll("/", ".");
	const forOtherScala = `A jar was built for another Scala: use its _${spark.scala} build.`;
	if (missing) {
		const remedy = missing.startsWith("scala.") ? forOtherScala : packageFor(missing);
		return {
			error: `The class ${missing} is missing`,
			remedy: remedy ?? "Check main-class, or add its library to packages or jars."
		};
	}
	if (/NoSuchMethodError: '?(\S+ )?scala\.|ScalaSignature|Product\.\$init\$/.test(message)) return { remedy: forOtherScala };
	if (/(NoSuchMethod|NoSuchField|AbstractMethod)Error:.*(org.apache.spark|scala)\b/.test(message)) return { remedy: `A jar was built for another Spark or Scala: use its build for Spark ${spark.line} and _${spark.scala}.` };
	if (message.includes("'JavaPackage' object is not callable")) return { remedy: `A Java class is missing. ${packageFor(...[...traceback.matchAll(/File ".*(?:packages|\.zip|\.jar)\/([\w/]+)\.py"/g)].map(([, path = ""]) => path.replaceAll("/", "."))) ?? addAJar}` };
	const forDelta = /No module named 'delta'/.test(message) ? packageFor("delta") : void 0;
	return forDelta ? { remedy: forDelta } : void 0;
}
export { jarProblem, scalaOf };
