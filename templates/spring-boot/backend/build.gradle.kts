plugins {
    java
    id("org.springframework.boot") version "4.2.0"
}

dependencies {
    implementation(project(":shared"))
    implementation("dev.jyew:jyew-spring-boot")
    implementation("org.springframework.boot:spring-boot-starter-webmvc")
    implementation("org.springframework.boot:spring-boot-starter-validation")
}

tasks.bootJar {
    archiveFileName = "app.jar"
    dependsOn(":frontend:jyewSite")
    from(rootDir.resolve("dist")) { into("BOOT-INF/classes/site") }
}
