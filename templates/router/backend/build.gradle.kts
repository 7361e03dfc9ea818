plugins {
    java
}

tasks.withType<JavaCompile> {
    options.release = 17
    options.encoding = "UTF-8"
}
