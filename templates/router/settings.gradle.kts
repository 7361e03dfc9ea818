rootProject.name = "app"

include("backend")

dependencyResolutionManagement {
    repositories {
        mavenCentral()
        exclusiveContent {
            forRepository { maven(rootDir.resolve(".jyew/repository")) }
            filter { includeGroup("dev.jyew") }
        }
    }
}
