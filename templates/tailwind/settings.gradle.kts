rootProject.name = "app"

dependencyResolutionManagement {
    repositories {
        mavenCentral()
        exclusiveContent {
            forRepository { maven(rootDir.resolve(".jyew/repository")) }
            filter { includeGroup("dev.jyew") }
        }
    }
}
