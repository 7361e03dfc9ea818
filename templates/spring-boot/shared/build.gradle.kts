plugins {
    `java-library`
}

// For their annotations. The page ships none of their code.
dependencies {
    api("org.springframework:spring-web")
    api("jakarta.validation:jakarta.validation-api")
}
