subprojects {
    apply(from = rootDir.resolve(".jyew/jyew.gradle"))

    dependencies {
        "implementation"(platform("org.springframework.boot:spring-boot-dependencies:4.2.0"))
        "testImplementation"("org.junit.jupiter:junit-jupiter")
        "testRuntimeOnly"("org.junit.platform:junit-platform-launcher")
    }

    tasks.withType<JavaCompile> {
        options.release = 17
        options.encoding = "UTF-8"
        options.compilerArgs.add("-parameters")
    }

    tasks.withType<Test> {
        useJUnitPlatform()
        testLogging.setExceptionFormat("full")
    }
}
