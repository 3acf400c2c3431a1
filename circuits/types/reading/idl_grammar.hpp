#pragma once

#include <set>
#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/parse_tree.hpp>

#include "support/text/input_error.hpp"

/// OMG IDL 4.2 after `preprocess`, one `item` at a time, so that a mistake costs only its own. Modules are opened and
/// closed by items, and operators get their precedence in `idl_constants.cpp`.
namespace iop::idl {

namespace peg = tao::pegtl;
using peg::list, peg::one, peg::opt, peg::plus, peg::seq, peg::sor, peg::star;

using node = peg::parse_tree::node;

/// It remembers how far an item got, for the message if it fails.
struct input : peg::memory_input<> {
    using peg::memory_input<>::memory_input;

    const char* furthest = nullptr;
    std::size_t furthest_line = 1;
    std::set<char> expected;
    /// The name of the type that is being declared.
    std::string declared;
    int depth = 0;
};

/// A rule that consumes nothing, and calls `Effect::on`.
template <class Effect>
struct effect {  // NOLINT(bugprone-crtp-constructor-accessibility): no rule is ever constructed
    using rule_t = effect;
    using subs_t = peg::empty_list;
    static bool match(input& in) {
        Effect::on(in);
        return true;
    }
};

struct progress : effect<progress> {
    static void on(input& in) {
        if (in.current() <= in.furthest) return;
        in.furthest = in.current();
        in.furthest_line = in.line();
        in.expected.clear();
    }
};

template <char Symbol>
struct expecting : effect<expecting<Symbol>> {
    static void on(input& in) {
        if (in.current() == in.furthest) in.expected.insert(Symbol);
    }
};

struct naming : effect<naming> {
    static void on(input& in) {
        const auto* end = std::find_if(in.current(), in.end(), [](char each) {
            return std::isalnum(static_cast<unsigned char>(each)) == 0 && each != '_';
        });
        in.declared.assign(in.current(), end);
    }
};

template <int Change>
struct nesting : effect<nesting<Change>> {
    static void on(input& in) {
        in.depth += Change;
        if (in.depth > 64) throw input_error("brackets are nested at most 64 deep");
    }
};

// clang-format off
#define IOP_KEYWORD(word) token<TAO_PEGTL_KEYWORD(word)>

template <class... Rules> struct deeper : seq<nesting<1>, sor<seq<Rules..., nesting<-1>>, seq<nesting<-1>, peg::failure>>> {};
struct gap : seq<star<peg::space>, progress> {};
template <class Rule> struct token : seq<Rule, gap> {};
template <char Symbol> struct symbol : seq<expecting<Symbol>, one<Symbol>, gap> {};
struct scope_mark : peg::two<':'> {};

struct name : peg::identifier {};
struct a_name : seq<expecting<'n'>, token<name>> {};
struct declared_name : seq<naming, a_name> {};
struct scoped_name : seq<opt<scope_mark, star<peg::space>>, list<peg::identifier, scope_mark, peg::space>> {};

template <char Quote> struct quoted : seq<opt<one<'L'>>, one<Quote>, peg::until<one<Quote>, opt<one<'\\'>>, peg::not_one<'\n'>>> {};
struct text : quoted<'"'> {};
struct character : quoted<'\''> {};
struct number : seq<peg::at<opt<one<'.'>>, peg::digit>,
                    sor<seq<one<'0'>, one<'x', 'X'>, star<peg::alnum>>, plus<sor<seq<one<'e', 'E'>, one<'+', '-'>>, peg::alnum, one<'.'>>>>> {};
struct unary : one<'-', '+', '~'> {};
struct binary : sor<one<'|', '^', '&', '+', '-', '*', '/', '%'>, peg::two<'<'>, peg::two<'>'>> {};
struct expression;
struct operand : seq<star<token<unary>>, sor<token<number>, plus<token<text>>, token<character>, token<scoped_name>,
                                             deeper<symbol<'('>, expression, symbol<')'>>>> {};
struct expression : list<operand, token<binary>> {};
/// Here `>>` closes two templates.
struct bound : list<operand, seq<peg::not_at<one<'>'>>, token<binary>>> {};

template <char Open, char Close> struct balanced;
template <char Open, char Close> struct balanced
    : seq<one<Open>, deeper<star<sor<quoted<'"'>, quoted<'\''>, balanced<Open, Close>, peg::not_one<Close>>>>, opt<one<Close>>> {};
struct annotation_name : list<peg::identifier, scope_mark> {};
struct argument : seq<opt<token<name>, one<'='>, gap>, expression> {};
struct annotation : seq<one<'@'>, peg::not_at<TAO_PEGTL_KEYWORD("annotation")>, token<annotation_name>,
                        opt<sor<seq<one<'('>, gap, list<argument, symbol<','>>, symbol<')'>>, token<balanced<'(', ')'>>>>> {};
struct annotations : star<annotation> {};
struct later_annotations : star<one<'$'>, annotation> {};

struct long_ : IOP_KEYWORD("long") {};
struct words : sor<seq<long_, IOP_KEYWORD("double")>, seq<opt<IOP_KEYWORD("unsigned")>, sor<seq<long_, opt<long_>>, IOP_KEYWORD("short")>>> {};
struct template_type : seq<token<name>, one<'<'>, peg::not_at<one<'<'>>, gap,
                           deeper<list<seq<annotations, sor<template_type, words, bound>>, symbol<','>>>, symbol<'>'>> {};
struct type : seq<expecting<'t'>, sor<template_type, words, token<scoped_name>>> {};
struct declarator : seq<a_name, star<symbol<'['>, expression, symbol<']'>>> {};
struct declarators : list<declarator, symbol<','>> {};
struct member : seq<annotations, type, declarators, symbol<';'>, later_annotations> {};

template <class Part> struct body : seq<symbol<'{'>, star<Part>, symbol<'}'>> {};
struct base : scoped_name {};
struct inheritance : opt<symbol<':'>, token<base>> {};
struct forward : peg::at<one<';'>> {};
struct struct_ : seq<IOP_KEYWORD("struct"), declared_name, sor<forward, seq<inheritance, body<member>>>> {};
struct default_label : IOP_KEYWORD("default") {};
struct branch : seq<annotations, plus<sor<seq<IOP_KEYWORD("case"), expression>, default_label>, symbol<':'>>, member> {};
struct union_ : seq<IOP_KEYWORD("union"), declared_name,
                    sor<forward, seq<IOP_KEYWORD("switch"), symbol<'('>, annotations, type, symbol<')'>, body<branch>>>> {};
struct literal : seq<annotations, a_name, opt<symbol<'='>, expression>> {};
struct literals : seq<symbol<'{'>, peg::list_tail<literal, symbol<','>>, symbol<'}'>> {};
struct enum_ : seq<IOP_KEYWORD("enum"), declared_name, literals> {};
struct bitmask : seq<IOP_KEYWORD("bitmask"), declared_name, literals> {};
struct bitfield : seq<annotations, template_type, opt<list<a_name, symbol<','>>>, symbol<';'>> {};
struct bitset : seq<IOP_KEYWORD("bitset"), declared_name, inheritance, body<bitfield>> {};
struct constructed : sor<struct_, union_, enum_, bitmask, bitset> {};
struct typedef_ : seq<IOP_KEYWORD("typedef"), annotations, sor<constructed, type>, declarators> {};
struct const_ : seq<IOP_KEYWORD("const"), type, a_name, symbol<'='>, expression> {};

/// Up to the end of the definition in which it starts.
struct rest : seq<star<sor<quoted<'"'>, quoted<'\''>, peg::not_one<';', '{', '}'>>>, opt<balanced<'{', '}'>>, star<peg::space>, opt<one<';'>>> {};
struct no_data : sor<TAO_PEGTL_KEYWORD("interface"), TAO_PEGTL_KEYWORD("abstract"), TAO_PEGTL_KEYWORD("local"),
                     TAO_PEGTL_KEYWORD("exception"), TAO_PEGTL_KEYWORD("valuetype"), TAO_PEGTL_KEYWORD("custom"),
                     TAO_PEGTL_KEYWORD("eventtype"), TAO_PEGTL_KEYWORD("component"), TAO_PEGTL_KEYWORD("home"),
                     TAO_PEGTL_KEYWORD("porttype"), TAO_PEGTL_KEYWORD("connector"), TAO_PEGTL_KEYWORD("native"),
                     TAO_PEGTL_KEYWORD("import"), TAO_PEGTL_KEYWORD("typeid"), TAO_PEGTL_KEYWORD("typeprefix"),
                     TAO_PEGTL_KEYWORD("@annotation")> {};
struct skipped : seq<no_data, rest> {};

struct key_path : list<peg::identifier, one<'.'>> {};
struct keylist : seq<IOP_KEYWORD("$keylist"), token<scoped_name>, star<opt<symbol<','>>, token<key_path>>, symbol<';'>> {};
struct module_start : seq<IOP_KEYWORD("module"), a_name, symbol<'{'>> {};
struct module_end : seq<one<'}'>, gap, opt<symbol<';'>>, later_annotations> {};
struct item : sor<module_end, keylist, token<one<';'>>,
                  seq<annotations, sor<module_start, token<skipped>, seq<sor<constructed, typedef_, const_>, symbol<';'>, later_annotations>>>> {};

#undef IOP_KEYWORD

template <class Rule>
using selector = peg::parse_tree::selector<Rule, peg::parse_tree::store_content::on<
    name, scoped_name, text, character, number, unary, binary, operand, expression, bound, annotation_name, argument,
    annotation, words, template_type, declarator, member, base, forward, struct_, default_label, branch, union_, literal,
    enum_, bitmask, bitfield, bitset, typedef_, const_, skipped, key_path, keylist, module_start, module_end>>;
// clang-format on

/// The children of `parent` that are one of `Rules`.
template <class... Rules>
std::vector<const node*> children(const node& parent) {
    std::vector<const node*> found;
    for (const auto& each : parent.children) {
        if ((each->is_type<Rules>() || ...)) found.push_back(each.get());
    }
    return found;
}

/// Null if there is none.
template <class... Rules>
const node* child(const node& parent) {
    const auto found = children<Rules...>(parent);
    return found.empty() ? nullptr : found.front();
}

}  // namespace iop::idl
