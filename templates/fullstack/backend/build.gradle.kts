plugins {
    java
}

dependencies {
    implementation(project(":shared"))
    implementation("io.javalin:javalin:7.3.0")
    implementation("org.slf4j:slf4j-simple:2.0.20")
}

// One jar with the backend, its libraries and the site.
tasks.jar {
    val libraries = configurations.runtimeClasspath
    archiveFileName = "app.jar"
    manifest.attributes("Main-Class" to "app.backend.Backend")
    duplicatesStrategy = DuplicatesStrategy.EXCLUDE
    dependsOn(":frontend:jyewSite", libraries)
    from(rootDir.resolve("dist")) { into("site") }
    from(libraries.map { jars -> jars.map { zipTree(it) } }) { exclude("**/module-info.class") }
}
