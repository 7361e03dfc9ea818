subprojects {
    apply(from = rootDir.resolve(".jyew/jyew.gradle"))

    dependencies {
        "testImplementation"("org.junit.jupiter:junit-jupiter:5.14.5")
        "testRuntimeOnly"("org.junit.platform:junit-platform-launcher")
    }

    tasks.withType<JavaCompile> {
        options.release = 17
        options.encoding = "UTF-8"
        // A remote call names its arguments as the interface does.
        options.compilerArgs.add("-parameters")
    }

    tasks.withType<Test> {
        useJUnitPlatform()
        testLogging.setExceptionFormat("full")
    }
}
