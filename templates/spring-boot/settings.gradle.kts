pluginManagement {
    repositories {
        mavenCentral()
    }
}

rootProject.name = "app"

include("shared", "frontend", "backend")

dependencyResolutionManagement {
    repositories {
        mavenCentral()
        exclusiveContent {
            forRepository { maven(rootDir.resolve(".jyew/repository")) }
            filter { includeGroup("dev.jyew") }
        }
    }
}
