//! The direction of imports in `src/`, as `docs/development.md` describes it.
#![cfg(test)]

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use petgraph::algo::tarjan_scc;
use petgraph::graphmap::DiGraphMap;
use proc_macro2::{TokenStream, TokenTree};
use syn::{Attribute, Item, UseTree, Visibility};

/// A module may import only from those before it.
const LAYERS: [&str; 12] = [
    "text",
    "shared_sort",
    "error",
    "network",
    "paths",
    "community",
    "tracking",
    "experiments",
    "io",
    "worker",
    "ui",
    "cli",
];

/// Such as `["io", "import", "limits"]`, from the crate's root.
type ModulePath = Vec<String>;

#[derive(Default)]
struct SourceFile {
    /// The full path of everything that it names in the crate, outside its tests.
    imports: Vec<ModulePath>,
    re_exports: BTreeMap<String, ModulePath>,
}

struct SourceTree(BTreeMap<ModulePath, SourceFile>);

impl SourceTree {
    /// Follows the `mod` items from `lib.rs`. `read` gives the text of a module's file.
    fn parse(read: impl Fn(&[String]) -> String) -> Self {
        let (mut files, mut waiting) = (BTreeMap::new(), vec![Vec::new()]);
        while let Some(module) = waiting.pop() {
            let text = read(&module);
            let mut file = SourceFile::default();
            for item in syn::parse_file(&text).unwrap().items {
                match item {
                    Item::Mod(child) if is_for_tests(&child.attrs) => {}
                    Item::Mod(child) if child.content.is_none() => {
                        waiting.push([&module[..], &[child.ident.to_string()]].concat());
                    }
                    Item::Use(item) => {
                        for (name, path) in use_paths(&item.tree, Vec::new()) {
                            match item.vis {
                                Visibility::Inherited => file.imports.push(absolute(&module, &path)),
                                _ => drop(file.re_exports.insert(name, absolute(&module, &path))),
                            }
                        }
                    }
                    other => {
                        let paths = inline_paths(quote::ToTokens::into_token_stream(other));
                        file.imports.extend(paths.iter().map(|path| absolute(&module, path)));
                    }
                }
            }
            files.insert(module, file);
        }
        Self(files)
    }

    /// The file that defines what `path` names, past any re-exports. `None` if it lies in another crate.
    fn defining_file(&self, path: &[String]) -> Option<&ModulePath> {
        let (module, file) = (0..=path.len()).rev().find_map(|length| self.0.get_key_value(&path[..length]))?;
        match path.get(module.len()).and_then(|name| file.re_exports.get(name)) {
            Some(target) => self.defining_file(&[target, &path[module.len() + 1..]].concat()),
            None => Some(module),
        }
    }

    /// Each file with each other file that it imports from.
    fn edges(&self) -> BTreeSet<(&ModulePath, &ModulePath)> {
        let edges = self.0.iter().flat_map(|(module, file)| {
            let paths = file.imports.iter().chain(file.re_exports.values().filter(move |_| !module.is_empty()));
            paths.filter_map(move |path| Some((module, self.defining_file(path)?)))
        });
        edges.filter(|(from, to)| from != to).collect()
    }

    fn upward_imports(&self) -> Vec<String> {
        let layer =
            |module: &ModulePath| LAYERS.iter().position(|layer| module.first().is_some_and(|top| top == layer));
        let upward = self.edges().into_iter().filter(|(from, to)| layer(to) > layer(from));
        upward.map(|(from, to)| format!("{} imports {}", from.join("/"), to.join("/"))).collect()
    }

    fn import_cycles(&self) -> Vec<BTreeSet<String>> {
        let components = tarjan_scc(&DiGraphMap::<_, ()>::from_edges(self.edges()));
        let cycles = components.into_iter().filter(|files| files.len() > 1);
        cycles.map(|files| files.into_iter().map(|module| module.join("/")).collect()).collect()
    }
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    let mut lists = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.any(|list| list.path.is_ident("cfg") && list.tokens.to_string() == "test")
}

/// Each name that a `use` brings in, with its path as written.
fn use_paths(tree: &UseTree, prefix: ModulePath) -> Vec<(String, ModulePath)> {
    let extended = |name: &syn::Ident| [&prefix[..], &[name.to_string()]].concat();
    match tree {
        UseTree::Path(path) => use_paths(&path.tree, extended(&path.ident)),
        UseTree::Name(name) => vec![(name.ident.to_string(), extended(&name.ident))],
        UseTree::Rename(rename) => vec![(rename.rename.to_string(), extended(&rename.ident))],
        UseTree::Glob(_) => vec![("*".to_owned(), prefix)],
        UseTree::Group(group) => group.items.iter().flat_map(|item| use_paths(item, prefix.clone())).collect(),
    }
}

/// The paths that start with `crate::` or `super::`. Tokens are searched, so that those inside macros count.
fn inline_paths(tokens: TokenStream) -> Vec<ModulePath> {
    let (mut paths, mut is_after_colon): (Vec<ModulePath>, _) = (Vec::new(), false);
    let mut current = Vec::new();
    for token in tokens {
        match &token {
            TokenTree::Punct(mark) if mark.as_char() == ':' => {}
            TokenTree::Ident(name) if is_after_colon && !current.is_empty() && name != "crate" => {
                current.push(name.to_string());
            }
            _ => paths.push(std::mem::take(&mut current)),
        }
        match &token {
            TokenTree::Ident(name) if current.is_empty() && (name == "crate" || name == "super") => {
                current.push(name.to_string());
            }
            TokenTree::Group(group) => paths.extend(inline_paths(group.stream())),
            _ => {}
        }
        is_after_colon = matches!(&token, TokenTree::Punct(mark) if mark.as_char() == ':');
    }
    // A lone `crate` or `super` is a visibility.
    paths.into_iter().chain([current]).filter(|path| path.len() > 1).collect()
}

/// A path into another crate comes out as lying under `module`, and so makes no edge.
fn absolute(module: &[String], path: &[String]) -> ModulePath {
    let mut full = module.to_vec();
    for segment in path {
        match segment.as_str() {
            "crate" => full.clear(),
            "super" => drop(full.pop()),
            "self" => {}
            _ => full.push(segment.clone()),
        }
    }
    full
}

fn this_crate() -> SourceTree {
    SourceTree::parse(|module| {
        let stem = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module.join("/"));
        let mut candidates = [stem.join("lib.rs"), stem.join("mod.rs"), stem.with_extension("rs")].into_iter();
        candidates.find_map(|file| std::fs::read_to_string(file).ok()).unwrap()
    })
}

#[test]
fn every_module_is_a_layer_and_imports_only_from_those_before_it() {
    let tree = this_crate();
    let top_modules: BTreeSet<_> = tree.0.keys().filter_map(|module| module.first()).map(String::as_str).collect();
    assert_eq!(top_modules, LAYERS.into());
    assert_eq!(tree.upward_imports(), [""; 0]);
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_eq!(this_crate().import_cycles(), []);
}

#[test]
fn both_checks_see_through_re_exports_and_macros() {
    let tree = SourceTree::parse(|module| {
        match module.join("/").as_str() {
            "" => "mod network; mod ui; pub use ui::Page;",
            "network" => "use std::fmt; fn show() { println!(\"{}\", crate::Page::TITLE); }",
            "ui" => "mod page; mod header; pub use page::Page; pub(crate) use header::Header;",
            "ui/page" => "use super::header::Header; pub struct Page;",
            "ui/header" => "use super::page::{self, Page}; #[cfg(test)] mod tests { use crate::network::show; }",
            _ => unreachable!(),
        }
        .to_owned()
    });
    assert_eq!(tree.upward_imports(), ["network imports ui/page"]);
    assert_eq!(tree.import_cycles(), [["ui/header", "ui/page"].map(str::to_owned).into()]);
}
