wording! {
    other_version(version): "This link is of version {version}, which this page does not know. It opened what it could.",
        "Este link é da versão {version}, que esta página não conhece. Ela abriu o que pôde.";
    damaged(key): "The link's {key} is damaged, so some characters may be wrong.",
        "A parte {key} do link está danificada, então alguns caracteres podem estar errados.";
    unreadable(part): "The link's {part} could not be read and was left out.",
        "A parte {part} do link não pôde ser lida e foi ignorada.";
    cut_short: "The link may have been cut short: check the text and the settings.",
        "O link pode ter sido cortado: confira o texto e as opções.";
}
