plugins {
    java
}

dependencies {
    implementation(project(":shared"))
}
