"""The headings that CAD systems, ERP systems and people give to a bill's columns."""

from enum import Enum, auto


class Role(Enum):
    PART_NUMBER = auto()
    ITEM = auto()  # A position in some bills and the part number in others.
    NAME = auto()  # May hold the part number, or only words about it.
    CLASS = auto()  # "Material" and "Type": the part number in some bills, and "Steel" in others.
    DESCRIPTION = auto()
    REMARK = auto()
    POSITION = auto()
    QUANTITY = auto()
    TOTAL = auto()  # A quantity for the whole product, not for one parent.
    SIDE_QUANTITY = auto()  # The quantity only where no column has a plainer heading.
    AMOUNT = auto()  # A count in some bills and a sum of money in others.
    UNIT = auto()
    LEVEL = auto()
    LENGTH = auto()
    LENGTH_UNIT = auto()
    PARENT = auto()
    BATCH = auto()  # How many of the parent its lines make.
    ABOUT_PARENT = auto()


COUNTING = frozenset({Role.QUANTITY, Role.TOTAL, Role.SIDE_QUANTITY, Role.AMOUNT})
NAMING = frozenset({Role.PART_NUMBER, Role.ITEM, Role.NAME, Role.CLASS, Role.DESCRIPTION})

NAMES = {
    Role.PART_NUMBER: """
        part number, part no, part nr, part num, part nbr, part #, part code, part id, pn, mpn, sku, mfr pn, mfg pn,
        manufacturer pn, vendor pn, supplier pn, nb pn, mfr part, mfg part, manufacturer part, nb number, item code,
        catalog number, catalog no, catalog #, catalogue number, catalogue no, cat no, model number, model no,
        order code, product code, product number, product id, stock code, article number, article no, material number,
        material no, component number, default code, internal reference, artikelnummer, artikel nr, art nr,
        teilenummer, teile nr, teil nr, sachnummer, sach nr, materialnummer, material nr, bestellnummer, bestell nr,
        herstellernummer, herstellerteilenummer, herstellerartikelnummer, typenbezeichnung, bestellbezeichnung,
        bauteilnummer, komponentennummer, interne referenz, numéro de pièce, n° de pièce, no de pièce, n° pièce,
        numéro d'article, n° d'article, n° article, code article, référence article, référence fabricant,
        réf fabricant, référence fournisseur, référence interne, n° de composant, n° composant, número de parte,
        n° de parte, no de parte, número de pieza, n° de pieza, no de pieza, número de artículo, código de artículo,
        código de producto, referencia del fabricante, referencia interna, n° componente, numero parte, num parte,
        codice articolo, número da peça, n° da peça, onderdeelnummer, numer części, nr części, numer katalogowy,
        číslo dílu, parça no, артикул, номер детали, 型番, 品番, 型式, 形式, 形番, 部品番号, 呼び番号, 製品番号,
        品目コード, 部品コード, 商品コード, メーカー型番, メーカー品番, 型号, 型號, 规格型号, 零件号, 零件编号, 料号,
        物料编码, 품번, 부품 번호, 형번""",
    Role.ITEM: """
        item, item no, item number, item nr, item #, item id, ref, reference, referencia, no, nr, n°, #, elemento,
        élément, objekt, 番号, 序号, 项目, 번호""",
    Role.NAME: """
        part, parts, model, product, component, components, article, code, child, child item, child part, artikel,
        teil, bauteil, komponente, produkt, pièce, modèle, composant, produit, artículo, pieza, parte, código, modelo,
        componente, producto, codice, articolo, peça, onderdeel, część, обозначение, деталь, 品目, 部品, 構成品,
        構成品目, 子品目, 零件, 组件, 부품""",
    Role.CLASS: "material, type, typ, tipo",
    Role.DESCRIPTION: """
        description, desc, name, part name, part description, item description, item name, component name,
        product name, object description, component description, material description, display name, file name, title,
        designation, specification, spec, bezeichnung, benennung, beschreibung, objektkurztext, kurztext, libellé, nom,
        descripción, denominación, descrizione, denominazione, nome, descrição, omschrijving, benaming, naam, nazwa,
        opis, název, popis, benämning, beskrivning, açıklama, наименование, название, описание, 品名, 名称, 部品名,
        説明, 仕様, 規格, 规格, 描述, 零件名称, 품명, 규격""",
    Role.REMARK: """
        note, notes, comment, comments, remark, remarks, bemerkung, bemerkungen, anmerkung, kommentar, hinweis,
        remarque, remarques, commentaire, notas, observaciones, comentarios, opmerking, uwagi, примечание, 備考, 注記,
        备注, 비고""",
    Role.POSITION: """
        pos, pos no, pos nr, position, line, line no, line number, line #, line item, find no, find number, find #,
        seq, balloon, s no, sl no, sr no, wbs, positionsnummer, lfd nr, repère, rep, ligne, posición, línea, partida,
        n° de elemento, num articolo, posizione, lp, poz, поз, 項番, 連番, 行, 項目, 项目号, 순번""",
    Role.QUANTITY: """
        qty, qnty, quan, q'ty, quantity, quantities, count, pcs, pieces, no off, no required, no req'd,
        number required, menge, anzahl, anz, stück, stueck, stk, stck, stückzahl, stueckzahl, bestellmenge,
        bedarfsmenge, komponentenmenge, einsatzmenge, kompmng, quantité, quantités, qté, cantidad, cant, ctd, unidades,
        uds, piezas, qtà, q.tà, qtd, qtde, кол, кол-во, 数量, 個数, 員数, 数, 本数, 必要数, 使用数, 発注数, 注文数,
        発注数量, 注文数量, 必要数量, 構成数, 構成数量, 構成品数量, 用量, 數量, 单件数量, 수량""",
    Role.TOTAL: """
        gesamtmenge, gesamtanzahl, gesamtstückzahl, gesamtbedarf, total pcs, total count, total pieces, stück gesamt,
        totaalaantal, 合計数量, 合計数, 総数, 総数量, 総員数, 総所要量, 累計数量, 总数, 总数量, 总用量, 합계 수량,
        총 수량""",
    Role.SIDE_QUANTITY: """
        unit qty, unit quantity, item qty, item quantity, base qty, base quantity, comp qty bun, einheitenmenge,
        einheitsmenge, elementanzahl, objektanzahl, basismenge, qté unitaire, quantité unitaire, qté d'unités,
        qté de base, quantité de base, ctd de unidades, ctd de elementos, cantidad unitaria, cantidad base,
        qtà unità, quantità unitaria, 単位数量, 項目数量, 基準数量, 单位数量""",
    Role.AMOUNT: "amount, amt, required, req'd, needed",
    Role.UNIT: """
        unit, units, uom, um, un, bun, cun, udm, unit of measure, unit of measurement, unit of measure code, uom code,
        uom id, measure, component unit, base unit, stock unit, bom unit, issue unit, order unit, item unit, einheit,
        einh, me, kme, bme, komponenten me, basiseinheit, maßeinheit, unité, unité de base, unidad, unidad base, unità,
        unidade, eenheid, enhet, jm, jednostka, mj, jednotka, birim, ед, ед изм, единица, 単位, 数量単位, 基本単位,
        单位, 單位, 计量单位, 단위""",
    Role.LEVEL: """
        level, lvl, lv, lev, bom level, item level, indent level, indent, indenture, indenture level, structure level,
        assembly level, hierarchy, hierarchy level, level no, explosion level, ebene, stufe, baustufe, strukturstufe,
        strukturebene, stücklistenebene, stücklistenstufe, auflösungsstufe, niveau, niv, niveau d'éclatement,
        niveau de nomenclature, nivel, nivel de explosión, nivel de desglose, livello, liv, nivå, poziom, úroveň,
        seviye, уровень, レベル, 階層, 展開レベル, 構成レベル, 层级, 层次, 级别, 階次, 레벨""",
    Role.LENGTH: """
        l, len, lg, length, cut length, cutting length, shaft length, overall length, part length, rod length,
        bar length, rail length, piece length, finished length, length each, länge, laenge, stablänge, einzellänge,
        zuschnitt, zuschnittlänge, schnittlänge, wellenlänge, longueur, long, longueur de coupe, longitud, largo,
        longitud de corte, lunghezza, comprimento, lengte, längd, długość, délka, uzunluk, длина, 長さ, 全長, 切断長,
        軸長, シャフト長さ, 长度, 長度, 길이""",
    Role.LENGTH_UNIT: "length unit, length units, length uom, unit of length, längeneinheit, unité de longueur",
    Role.PARENT: """
        parent, parent item, parent part, parent assembly, parent id, parent no, parent pn, parent name, parent number,
        parent part number, parent part no, parent item number, next assembly, next assy, übergeordnete baugruppe,
        oberbaugruppe, article parent, padre, artículo padre, 親品番, 親品目, 親部品, 父项, 父件""",
}

# These make a quantity wherever they stand in a heading, as in "Qty required".
QUANTITY_WORDS = """
    qty, quantity, menge, anzahl, quantité, qté, cantidad, quantità, quantidade, aantal, antal, antall, ilość, množství,
    počet, adet, miktar, mennyiség, määrä, количество"""
TOTAL_WORDS = """
    total, totals, tot, ext, extended, overall, cumulative, cumulated, cum, rolled, rollup, exploded, flattened, gesamt,
    ges, insgesamt, kumuliert, kumulierte, summe, totale, cumulée, acumulada, totaal, totalt, całkowita, łączna, razem,
    celkem, celkové, toplam, общее, всего"""
# "Qty on hand" is not what the bill calls for.
OTHER_QUANTITY_WORDS = """
    hand, stock, available, avail, min, minimum, max, maximum, pack, package, box, scrap, price, cost, uom, shipped,
    received, lager, bestand, disponible, minimale, minima"""
# A level is one of the first with any of the second, as in "Level (depth)". "Revision level" is none.
LEVEL_WORDS = "level, lvl, ebene, stufe, niveau, nivel, livello"
STRUCTURE_WORDS = """
    bom, structure, struct, tree, indent, indented, assembly, assy, hierarchy, explosion, depth, number, no, nr, item,
    component, part, stückliste, struktur, de, di, la, nomenclature, estructura, distinta, ldm"""
PART_NUMBER_ENDINGS = "part number, part no, part #, part num, artikelnummer, artikel nr, teilenummer, 型番"
UNIT_ENDINGS = "uom, uom id, unit of measure, mengeneinheit, unité de mesure, unidad de medida, unità di misura"

# A column so headed may name each line's parent, or only a group that it belongs to.
GROUPS = """
    assembly, assembly no, assembly number, assembly name, assy, subassembly, used in, used on, where used, baugruppe,
    ensemble, sous-ensemble, conjunto, assieme"""
# A table with one of these in its title may list again what the other tables hold.
SUMMARIES = """
    summary, recapitulation, recap, totals, flattened, flat, consolidated, zusammenfassung, mengenübersicht,
    summenstückliste, mengenstückliste, récapitulatif, résumé, resumen, riepilogo, resumo, 集計, 集計表, 汇总, 汇总表"""
# Headings that show a second table to have begun, where they stand in the first one's column of quantities.
OTHER_NUMBERS = "price, unit price, cost, unit cost, weight, mass, diameter, size, preis, gewicht, prix, precio, 単価"

# Parts of headings whose column holds the number under which the line's part is bought.
SELLER_WORDS = """
    vendor, supplier, manufacturer, maker, mfr, mfg, order, stock number, hersteller, lieferant, bestell, fournisseur,
    fabricant, proveedor, fornitore, produttore, leverancier, メーカー, 供应商"""
# Parts of headings whose column names some other part than the line's.
RELATION_WORDS = """
    parent, assembly, assy, used, usage, alternat, substitut, replace, supersede, equivalent, previous, old, mates,
    mating, fits, compatib, baugruppe, verwendung, ersatz, ersetzt, passend, ensemble, remplace, conjunto, reemplaz,
    sustitu, 代替, 用途, 使用箇所, 親"""
# These do so only as the whole heading.
RELATION_HEADINGS = "for, needed for, goes with, purpose, für, wofür, zweck, pour, para, uso"

PIECES = """
    x, ea, each, pc, pcs, pce, pces, piece, pieces, unit, units, unit(s), no, nos, nr, n, off, item, items, st,
    stk, stck, stück, stueck, einheit, einheiten, einheit(en), jede, jedes, u, un, unité, unités, unité(s), chaque, ud,
    uds, und, unid, unidad, unidades, unidad(es), unidade, cada, cada una, pz, pzs, pza, pzas, pieza, piezas, pezzo,
    pezzi, unità, ciascuno, pç, peça, peças, stuk, stuks, styck, kpl, szt, ks, db, ad, adet, шт, c62, h87, 個, 本, 台,
    点, ヶ, ケ, コ, 枚, 各, 単位, 个, 件, 根, 只, 支, 每个, 개"""
# An assembly is often counted in these. A set of bushings may be several.
SETS = "set, sets, kit, kits, assy, assembly, asm, satz, sätze, jeu, ens, juego, conjunto, компл, 式, 組, セット, 套"
MEASURES = """
    mm, cm, dm, m, millimeter, millimeters, millimetre, millimetres, centimeter, meter, meters, metre, metres, mtr, mt,
    mts, mmt, cmt, metro, metros, metri, lfm, lfdm, lm, rm, in, inh, inch, inches, zoll, pouce, pouces, pulgada,
    pulgadas, ft, fot, lf, foot, feet, yd, g, kg, kgm, lb, lbs, oz, l, ml, box, boxes, bx, pack, packs, pk, pkg, pac,
    pak, case, cs, dozen, dozens, doz, dz, pair, pairs, pr, paar, paire, par, karton, boîte, caja, мм, см, м, кг, 箱,
    ダース, ミリ, メートル, 毫米, 米"""
