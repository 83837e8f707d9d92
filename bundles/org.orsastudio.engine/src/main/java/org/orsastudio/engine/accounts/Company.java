package org.orsastudio.engine.accounts;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.dsl.builtin.CompanyParameters;

/** The handles on the company's parameters. */
public record Company(
    Driver taxRate, double taxLosses, Driver dividend, Driver fixedDividend, Driver capitalInjection, Driver overheads,
    Driver investmentExpenses, Driver payables, List<Driver> receivables, Driver intangibles, List<Driver> debts,
    Driver debtInterest, Driver openingCapital) {

  public static Company of(Arguments company) {
    return new Company(
        company.driver(CompanyParameters.TAX_RATE), company.number(CompanyParameters.TAX_LOSSES),
        company.driver(CompanyParameters.DIVIDEND), company.driver(CompanyParameters.FIXED_DIVIDEND),
        company.driver(CompanyParameters.CAPITAL_INJECTION), company.driver(CompanyParameters.OVERHEADS),
        company.driver(CompanyParameters.INVESTMENT_EXPENSES), company.driver(CompanyParameters.PAYABLES),
        Stream.of(CompanyParameters.RECEIVABLES, CompanyParameters.OVERDUE_RECEIVABLES).map(company::driver).toList(),
        company.driver(CompanyParameters.INTANGIBLES),
        Stream.of(CompanyParameters.TIER_1_DEBT, CompanyParameters.TIER_2_DEBT, CompanyParameters.TIER_3_DEBT)
            .map(company::driver).toList(),
        company.driver(CompanyParameters.DEBT_INTEREST), company.driver(CompanyParameters.OPENING_CAPITAL));
  }
}
